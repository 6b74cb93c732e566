import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import { deliveryDays, readDelivery } from './delivery';
import { easterSunday, isHoliday, monthAndDay } from './holidays';

describe('holidays', () => {
  // As the annexes list them, less Easter Sunday and Whit Sunday.
  it.each([
    ['AT', '01-01 01-06 04-05 05-01 05-13 05-24 06-03 08-15 10-26 11-01 12-08 12-25 12-26'],
    ['SI', '01-01 01-02 02-08 04-05 04-27 05-01 05-02 06-25 08-15 10-31 11-01 12-25 12-26'],
    ['CZ', '01-01 04-05 05-01 05-08 07-05 07-06 09-28 10-28 11-17 12-24 12-25 12-26'],
  ] as const)('of %s in 2010 are those of the annexes', (country, days) => {
    const holidays = deliveryDays(readDelivery('2010')).filter((day) => isHoliday(country, day));
    expect(holidays.map(monthAndDay).join(' ')).toBe(days);
  });

  it.each([
    ['CZ', '2015-04-03', false],
    ['CZ', '2016-03-25', true],
    ['SI', '2013-01-02', false],
    ['SI', '2017-01-02', true],
    ['SK', '2004-04-09', true],
    ['SK', '2023-09-01', true],
    ['SK', '2024-09-01', false],
    // As python-holidays 0.105 has them.
    ['SK', '1996-05-08', false],
    ['SK', '2025-05-08', true],
    ['SK', '2025-11-17', false],
    ['SK', '2026-05-08', false],
    ['SK', '2026-09-15', false],
    ['SK', '2027-09-15', true],
  ] as const)('come and go: %s on %s, %s', (country, day, expected) => {
    expect(isHoliday(country, Temporal.PlainDate.from(day))).toBe(expected);
  });
});

// The day of March (32 is 1 April) of each year from 1996, as python-dateutil computes it.
const EASTERS = `
  38 30 43 35 54 46 31 51 42 27 47 39 23 43 35 55 39 31 51 36 27 47 32 52 43 35 48 40 31 51 36 28 47 32
  52 44 28 48 40 25 44 36 56 41 32 52 37 29 48 40 25 45 36 49 41 33 52 37 29 49 33 53 45 30 49 41 26 46
  37 29 42 34 53 45 30 50 41 26 46 38 50 42 34 54 38 30 50 35 26 46 31 51 42 34 47 39 30 43 35 55 46 31
  51 43 28 48 40 25 44 36 49 41 32 52 37 29 48 33 53 45 29 49 41 26 45 37 29 42 33 53 45 30 49 41 26 46
  37 50 42 34 53 38 30 50 34 26 46 31 50 42 34 47 38 30 43 35 54 46 31 51 42 27 47 39 23 43 35 55 39 31
  51 36 27 47 32 52 43 35 48 40 31 51 36 28 47 32 52 44 28 48 40 25 44 36 56 41 32 52 37 29 48 40 25 45`;

it('finds Easter in every year that a delivery can have', () => {
  const days = EASTERS.trim().split(/\s+/).map(Number);
  expect(days).toHaveLength(2199 - 1995);
  const computed = days.map((_, index) => easterSunday(1996 + index));
  expect(computed.map(({ month, day }) => (month - 3) * 31 + day)).toEqual(days);
});
