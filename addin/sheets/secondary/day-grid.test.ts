import { expect, test } from 'vitest';
import type { Cell } from '../../../shared/formats/cell';
import { cellAddress } from '../../workbook/address';
import { Table } from '../parts/table';
import { readGrid } from './day-grid';
import { readMw, readPrice } from './figures';

const HEADERS = ['Day', ...Array.from({ length: 25 }, (_, index) => `H${index + 1}`)];

function read(rows: Cell[][], readCell: (cell: Cell) => number = readMw, first = '2027-10-30') {
  const table = new Table({ id: 'sheet', name: 'Sheet', cells: [HEADERS, ...rows] } as never, 'Day');
  const { figures, faults } = readGrid(table, { first, last: '2027-10-31' }, readCell);
  return { figures, faults: faults.map(({ cell, message }) => `${cellAddress(cell)}: ${message}`) };
}

test('both 02:00 hours survive, in whatever order the rows stand', () => {
  const { figures, faults } = read([['2027-10-31', null, null, 10, 20], ['2027-10-30', '5'], [null]]);
  expect(faults).toEqual([]);
  expect(figures).toEqual(Object.assign(Array<number>(49).fill(0), { 0: 5, 26: 10, 27: 20 }));
});

test('every fault names its cell', () => {
  const long = ['2027-10-30', 1.5, -1, ...Array<null>(22).fill(null), 3];
  expect(read([long, ['2027-10-30', 1], ['2027-11-01', 1]]).faults).toEqual([
    'B2: "1.5" will not do. Give whole MW from 0 to 100,000',
    'C2: "-1" will not do. Give whole MW from 0 to 100,000',
    'Z2: This day has only 24 hours. Empty the cell',
    'A3: "2027-10-30" has another row too. Empty one of the two',
    'A4: "2027-11-01" is not a day chosen in the pane. Open the sheet again',
    'A1: There is no row for 2027-10-31. Open the sheet again',
  ]);
});

test('an empty price is a fault, and never 0', () => {
  const { figures, faults } = read(
    [['2027-10-31', 0.1 + 0.2, ...Array<number>(23).fill(0)]],
    readPrice,
    '2027-10-31',
  );
  expect([figures[0], faults]).toEqual([30, ['Z2: Price is empty. Enter a number such as 12.50']]);
});
