import fc from 'fast-check';
import { expect, test } from 'vitest';
import { auctionOf } from '../../test/support/auctions';
import { specify } from '../auction/specification';
import { awardRuns, maintenanceRuns, productRuns } from './award';
import { hourAt, hourLabel } from './hours';
import { firstShortfall, shortfallRemedy, shortfallText } from './ledger';
import { energyOf, toHourly, toRuns, type Run } from './runs';

const hour = (text: string) => hourAt(Date.parse(text));

test('runs add up as an hour-by-hour sum does, and survive the round trip', () => {
  const run = fc
    .tuple(fc.nat(60), fc.nat(30), fc.integer({ min: -50, max: 50 }))
    .map(([from, hours, mw]): Run => [from, from + hours, mw]);
  const span = { from: 10, to: 50 };
  fc.assert(
    fc.property(fc.array(run), (runs) => {
      const slow = Array.from({ length: 40 }, (_, index) =>
        runs.reduce((sum, [from, to, mw]) => sum + (from <= index + 10 && index + 10 < to ? mw : 0), 0),
      );
      expect([...toHourly(span, runs)]).toEqual(slow);
      expect([...toHourly(span, toRuns(10, slow))]).toEqual(slow);
    }),
    { seed: 1 },
  );
});

test.each([
  // March 2027 has 23 weekdays, and Easter Monday is one of them.
  ['base', 743],
  ['peak', 22 * 12],
  ['off-peak', 743 - 22 * 12],
] as const)('10 MW of %s in March 2027 are 10 × %i MWh', (product, hours) => {
  const specification = specify(auctionOf('cz-at-2010', 'CZ-AT', '2027-03', { product }));
  expect(energyOf(awardRuns(specification, productRuns(specification), [10]))).toBe(10 * hours);
});

test('maintenance scales a right and rounds it down, only where the awards exceed the reduced offer', () => {
  const period = (from: number, offeredMw: number) => ({
    from: new Date(from * 3_600_000).toISOString(),
    to: new Date((from + 2) * 3_600_000).toISOString(),
    offeredMw,
  });
  // 25 × 40 ÷ 90 is 11.1.
  expect(maintenanceRuns([[0, 11, 25]], 90, [period(2, 40), period(6, 90), period(10, 0)])).toEqual([
    [2, 4, -14],
    [10, 11, -25],
  ]);
});

test('a shortfall names its first hour, and tells the two 02:00 hours apart', () => {
  const from = hour('2027-10-31T00:00Z');
  expect(hourLabel(from)).toBe('hour 3 (02:00–03:00 CEST) of Sun 31 Oct 2027');
  expect(shortfallText(firstShortfall(from, [10, 5, 0], [10, 8, 9])!)).toBe(
    'In hour 4 (02:00–03:00 CET) of Sun 31 Oct 2027, 8 MW are asked for and 5 MW are available: 3 MW too few',
  );
});

test('the remedy names what is left, unless nothing is', () => {
  expect([1200, 0].map((availableMw) => shortfallRemedy({ availableMw }))).toEqual([
    'Lower that hour to 1,200 MW or less',
    'Leave that hour out',
  ]);
});
