import { expect, test } from 'vitest';
import { readCsv } from '../formats/tables/csv';
import { readRightTable, RIGHT_TABLE } from './right-table';

const read = (...lines: string[]) => readRightTable(readCsv(lines.join('\n'), RIGHT_TABLE));
const HEADER = 'holder,horizon,mw,price';

test('reads rights as a spreadsheet saves them, and says what it passed over', () => {
  const { rights, notes } = read(
    'Rights on AT-SI',
    'Holder;Price (EUR/MWh);Horizon;MW;Desk',
    'Total;1,20;Yearly;1.250;x',
    '',
    'B;;Intra-day;5',
    'B;0;daily;0',
    'Total;;;1255',
    'Checked on Monday',
  );
  expect(rights).toEqual([
    { row: 3, holder: 'Total', class: 'yearly', mw: 1250, priceCents: 120 },
    { row: 5, holder: 'B', class: 'intraday', mw: 5, priceCents: 0 },
    { row: 6, holder: 'B', class: 'daily', mw: 0, priceCents: 0 },
  ]);
  expect(notes).toEqual([
    'Columns that were not used: "Desk"',
    'Totals, not rights: row 7',
    'No horizon, MW or price: row 8',
  ]);
});

test.each([
  [',yearly,5,1.00', 'Holder is empty'],
  ['A,weekly,5,1.00', '"weekly" is not a horizon'],
  ['A,,5,1.00', 'Horizon is empty'],
  ['A;yearly;5;1.00', 'Horizon is empty'],
  ['A,yearly,5,', 'Price is empty'],
  ['A,yearly,-5,1.00', '-5 MW is out of range. Give'],
  ['A,yearly,5.5,1.00', '5.5 MW is not a whole number'],
  ['A,yearly,5,1,20', 'The row has a cell too many'],
])('refuses the whole table for %s', (row, message) => {
  expect(() => read(HEADER, 'B,daily,1,2.00', row)).toThrow(`Row 3: ${message}`);
});

test('refuses a file past the limit before it reads the rows', () => {
  expect(() => read(HEADER, 'A,x,1,1\n'.repeat(100_001))).toThrow('more than 100,000 rights');
});
