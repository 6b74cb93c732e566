import { expect, test } from 'vitest';
import type { Nomination, NominationDay } from '../../../shared/api/nominations';
import type { Cell } from '../../../shared/formats/cell';
import { cellAddress } from '../../workbook/address';
import { Table } from '../parts/table';
import { HourlySheet } from './hourly-sheet';
import { nominationRegister, readSchedules, showsStanding } from './nomination-sheet';

const DEADLINE = '2027-10-30T06:00:00Z';
const all = (mw: number) => new Array<number>(25).fill(mw);
const counterpart = { eic: '99XTEST-A0000000', name: 'Company A' };

const stateWith = (mw: number): NominationDay => ({
  ...{ direction: 'AT-CH', day: '2027-10-31', counterpart, mayNameCounterpart: true, hindrances: [] },
  schedules: [
    {
      ...{
        kind: 'long-term',
        deadline: DEADLINE,
        paidMw: all(20),
        resellingMw: Array<number>(25).fill(0),
        promisedMw: all(0),
      },
      standing: { version: 2, mw: all(mw), counterpart, reason: null } as Nomination,
    },
  ],
});

/** Sorted the wrong way round, so hour n is in row 27 − n. */
function sheetWith(typed: Record<number, Cell>) {
  const { columns, rows } = nominationRegister(stateWith(5), 0);
  const body = rows.map((row, index) => [...row.slice(0, -1), typed[index + 1] ?? null]).reverse();
  const cells = [columns.map(({ header }) => header), ...body];
  return new HourlySheet(new Table({ id: '', name: 'Nomination', cells, hiddenRows: new Set() }, 'Hour'), 25);
}

function read(typed: Record<number, Cell>, now = 0, eic = counterpart.eic) {
  const sheet = sheetWith(typed);
  const schedules = readSchedules(sheet, stateWith(5), eic, now);
  return { schedules, faults: sheet.faults.map(({ cell, message }) => `${cellAddress(cell)} ${message}`) };
}

test('typed hours replace what stands, and empty ones keep it', () => {
  expect(read({ 1: 0, 3: 10, 4: '20 MW' })).toEqual({
    schedules: [{ kind: 'long-term', baseVersion: 2, mw: [0, 5, 10, 20, ...all(5).slice(4)] }],
    faults: [],
  });
  expect(read({ 1: 5 }).schedules).toEqual([]);
  expect(read({}, 0, '99XTEST-B0000000').schedules).toMatchObject([{ mw: all(5) }]);
});

test('each fault names its cell', () => {
  expect(read({ 1: 1.5, 2: { error: '#DIV/0!' }, 25: 23 }).faults).toEqual([
    expect.stringMatching(/^E26 "1.5" cannot be read/),
    expect.stringMatching(/^E25 "#DIV\/0!" cannot be read/),
    'E2 In hour 25, 20 MW are held. That is 3 MW too few. Enter 20 or less',
  ]);
  expect(read({ 1: 6, 2: 5 }, Date.parse(DEADLINE)).faults).toEqual([
    'E26 The deadline was on Sat 30 Oct 2027, 08:00 CEST. Empty the cell',
  ]);
});

test("a colleague's change shows against the sheet", () => {
  expect([5, 6].map((mw) => showsStanding(sheetWith({}), stateWith(mw)))).toEqual([true, false]);
});
