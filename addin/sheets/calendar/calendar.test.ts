import { describe, expect, test } from 'vitest';
import type { Calendar, CalendarRow } from '../../../shared/api/calendar';
import type { Cell } from '../../../shared/formats/cell';
import { cellAddress } from '../../workbook/address';
import { calendarRegister } from './layout';
import { timeCell } from './cells';
import { allFaults, readCalendar } from './read';
import { Table } from '../parts/table';

const entry = {
  direction: 'AT-CZ',
  delivery: '2027-12',
  product: 'base',
  // Midnight in summer time, and then both hours from 02:00 on the day that it ends.
  offerDueAt: '2027-10-29T22:00:00.000Z',
  opensAt: '2027-10-31T00:30:00.000Z',
  closesAt: '2027-10-31T01:30:00.000Z',
  resultsDueAt: '2027-11-02T17:00:07.000Z',
  contestUntil: '2027-11-04T17:00:00.000Z',
  needsApproval: true,
  publishesCurve: false,
} as const;
const row: CalendarRow = { ...entry, horizon: 'monthly', source: 'proposed', auction: null, isOwn: true };
const calendar: Calendar = {
  borderId: 'AT-CZ',
  rulebook: 'cz-at-2010',
  year: 2027,
  asOf: '2027-01-11T10:00:00Z',
  rows: [row],
};

/** One row for each set of changes, by column. The headers are in row 1. */
function read(changes: Record<number, Cell>[], system: 1900 | 1904 = 1900) {
  const { columns, rows } = calendarRegister(calendar, system);
  const body = changes.map((change) => Object.assign([...rows[0]!], change));
  const cells = [columns.map(({ header }) => header), ...body];
  return readCalendar(
    new Table({ id: '1', name: 'Calendar', cells, hiddenRows: new Set([1]) }, 'Direction'),
    system,
  );
}

describe.each([
  [1900, 46_447.5],
  [1904, 44_985.5],
] as const)('in the %i date system', (system, noonOfFirstMarch) => {
  test('a time is a real date, in Central European time', () => {
    expect(timeCell(Date.parse('2027-03-01T11:00:00Z'), system)).toBe(noonOfFirstMarch);
  });

  test('a row is read back as it was written, though it is hidden', () => {
    expect(read([{}], system).entries).toEqual([entry]);
  });

  test('a delivery period that became a number or a date is still read', () => {
    const { entries } = read([{ 1: 2027 }, { 1: noonOfFirstMarch - 0.5 }, { 1: '2027-q2' }], system);
    expect(entries.map(({ delivery }) => delivery)).toEqual(['2027', '2027-03', '2027-Q2']);
  });
});

test("every fault is at its cell, the server's among them, and an emptied row is left out", () => {
  const emptied = Object.fromEntries(
    Array.from({ length: 11 }, (_, column) => [column, column === 3 ? 'Announced' : null]),
  );
  const reading = read([
    emptied,
    { 2: 'shoulder', 4: null, 6: 46_447, 7: { error: '#REF!' }, 9: 'perhaps' },
    { 2: 'Off peak', 8: null, 9: null, 10: true },
    { 1: 'March' },
  ]);
  expect(reading.entries).toEqual([
    {
      ...entry,
      product: 'off-peak',
      contestUntil: undefined,
      needsApproval: undefined,
      publishesCurve: true,
    },
  ]);
  const faults = allFaults(reading, [{ field: 'rows[0].opensAt', message: 'Set it earlier' }]);
  expect(faults.map(({ cell, message }) => `${cellAddress(cell)} ${message}`)).toEqual([
    expect.stringMatching(/^C3 Product: "shoulder" is not a product/),
    'E3 Offer due: It is empty. Fill it in',
    expect.stringMatching(/^G3 Gate: It has no time of day. Write 2027-03-01 12:00/),
    expect.stringMatching(/^H3 Results: "#REF!" is not a date/),
    expect.stringMatching(/^J3 Needs approval: "perhaps" is neither/),
    'F4 Bidding opens: Set it earlier',
    expect.stringMatching(/^B5 Delivery: "March" is not a delivery period/),
  ]);
});

test('more rows than a year can have are refused at once', () => {
  expect(() => read(Array.from({ length: 103 }, () => ({})))).toThrow(
    'has 103 rows, but a year has at most 102',
  );
});
