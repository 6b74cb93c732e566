import { Temporal } from 'temporal-polyfill';
import { expect, it } from 'vitest';
import { readRulebook } from '../rulebooks/catalogue';
import { readDelivery } from './delivery';
import { countProductHours, productHoursOfDay, PRODUCTS } from './products';

const peakOf = (rulebook: string) => readRulebook(rulebook).terms.peak;

// 2010 has 261 weekdays. Nine Austrian holidays fall on them, and so do 24 and 31 December.
it.each([
  ['eu-har', '2010', 8760, 261],
  ['at-si-2010', '2010', 8760, 252],
  ['cz-at-2010', '2010', 8760, 252],
  ['at-ch-2010', '2010', 8760, 250],
  ['eu-har', '2028', 8784, 260],
  ['eu-har', '2027-Q1', 2159, 64],
  ['eu-har', '2027-10', 745, 21],
  ['sk-hu-2004', '2004-04', 720, 20],
])('under %s, %s has %i hours and %i peak days', (rulebook, delivery, hours, peakDays) => {
  const counts = PRODUCTS.map((product) =>
    countProductHours(readDelivery(delivery), product, peakOf(rulebook)),
  );
  expect(counts).toEqual([hours, peakDays * 12, hours - peakDays * 12]);
});

it.each([
  ['2027-03-10', 'peak', '9 10 11 12 13 14 15 16 17 18 19 20'],
  ['2027-03-10', 'off-peak', '1 2 3 4 5 6 7 8 21 22 23 24'],
  ['2027-03-13', 'peak', ''],
  ['2027-03-29', 'peak', ''],
] as const)('on %s the %s hours of Austria are "%s"', (day, product, hours) => {
  expect(productHoursOfDay(Temporal.PlainDate.from(day), product, peakOf('at-si-2010')).join(' ')).toBe(
    hours,
  );
});
