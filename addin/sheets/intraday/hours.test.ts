import { expect, test } from 'vitest';
import type { IntradayDay } from '../../../shared/api/intraday';
import type { Cell } from '../../../shared/formats/cell';
import type { SheetContent } from '../../workbook/workbook';
import { HOUR_HEADER } from '../nominations/hourly-sheet';
import { Table } from '../parts/table';
import { readWanted } from './hours';

const day = {
  asOf: '2027-01-10T22:15:00Z',
  hours: [1, 2, 3, 4].map((hour) => ({
    hour,
    freeMw: 50,
    closesAt: hour === 1 ? '2027-01-10T22:15:00Z' : '2027-01-10T23:15:00Z',
  })),
} as IntradayDay;

function read(rows: Cell[][]) {
  const content = { cells: [['Hour', 'Request (MW)'], ...rows] } as unknown as SheetContent;
  return readWanted(new Table(content, HOUR_HEADER), day);
}

test('a sorted sheet is read by its hours, and an empty cell asks for nothing', () => {
  expect(
    read([
      [4, 50],
      [3, null],
      [2, 30.000000000000004],
      [1, 0],
    ]),
  ).toEqual({ mw: [0, 30, 0, 50], faults: [] });
});

test('each fault names its cell', () => {
  const { faults } = read([
    [1, 5],
    [2, 51],
    [3, 1.5],
    [4, 1],
    [4, 2],
    [9, 1],
  ]);
  expect(faults.map(({ cell, message }) => `${cell.row} ${message}`)).toEqual([
    expect.stringMatching(/^1 Requests for hour 1 closed on Sun 10 Jan 2027, 23:15 CET/),
    expect.stringMatching(/^2 Only 50 MW are free in hour 2/),
    expect.stringMatching(/^3 .*Give whole MW/),
    expect.stringMatching(/^5 Another row is for hour 4/),
    expect.stringMatching(/^6 .*Name an hour from 1 to 4/),
  ]);
});
