import { expect, test } from 'vitest';
import { readDelivery } from '../../../shared/calendar/delivery';
import { movementEntry } from '../../../shared/nominations/position';
import { hourAt } from '../../../shared/rights/hours';
import { positionRegister } from './layout';

const holder = { id: 'a', name: 'Company A', eic: '99XTEST-A0000000' };
const twoOClock = hourAt(Date.parse('2027-10-31T00:00Z'));
const entryOn = (direction: string) => ({
  ...movementEntry(
    {
      kind: 'award',
      runs: [
        [twoOClock, twoOClock + 1, 10],
        [twoOClock + 1, twoOClock + 2, 20],
      ],
    },
    'daily',
  ),
  ...{ direction, holder, title: '', source: '', at: 0 },
});
const rowsOf = (delivery: string, directions: string[], dateSystem: 1900 | 1904 = 1900) =>
  positionRegister(
    { delivery: readDelivery(delivery), direction: undefined, holder },
    directions.map(entryOn),
    {
      fetchedAt: 0,
      dateSystem,
    },
  ).rows;

test('a year has 8,760 rows for each direction, and both 02:00 hours', () => {
  const rows = rowsOf('2027', ['SI-AT', 'AT-SI']);
  expect(rows).toHaveLength(2 * 8_760);
  expect(rows.filter((row) => row[0] === 'AT-SI' && row[4] !== 0).map((row) => row.slice(1, 5))).toEqual([
    [46_691, 3, '02:00–03:00 CEST', 10],
    [46_691, 4, '02:00–03:00 CET', 20],
  ]);
});

test("days follow the workbook's date system", () => {
  expect(rowsOf('2027-03-01', ['AT-SI'], 1904)[0]![1]).toBe(44_985);
});

test('more rows than a sheet takes are refused', () => {
  expect(() => rowsOf('2027', ['AT-SI', 'SI-AT', 'AT-CZ', 'CZ-AT', 'AT-CH'])).toThrow(/43,800 rows/);
});
