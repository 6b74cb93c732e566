import { expect, test } from 'vitest';
import type { Argument } from '../workbook/cell-function';
import { curtailFunction } from './curtail';

function call(...args: Argument[]) {
  const curtail = curtailFunction();
  return 'call' in curtail ? curtail.call(args) : expect.unreachable();
}

const RIGHTS = [
  ['A', 'yearly', 30, 0.1 + 0.2],
  [null, null, null, null],
  ['B', 'daily', 10, 2],
  [0, 0, 0, 0],
];

test("spills each right's cuts and compensation beside its row", async () => {
  expect(await call(RIGHTS, [[35], [20], [null]], 'at-si-2010', null)).toEqual([
    [0, 10, 3],
    ['', '', ''],
    [5, 10, 30],
  ]);
});

test('takes empty cells that arrive as 0 for no spread and no cap, where the rulebook has neither', async () => {
  const args = [RIGHTS, [[35]], 'at-si-2010'];
  expect(await call(...args, 0, [[0], [0]], 0)).toEqual(await call(...args));
  await expect(call(...args, 0, [[4]])).rejects.toThrow(/pays no day-ahead spread/);
});

test('finds columns by their headers, and pays nothing for force majeure or on sk-hu', async () => {
  const range = [
    ['MW', 'Holder', 'Price', 'Horizon'],
    [10, 'A', 2, 'monthly'],
  ];
  const unpaid = [
    ['MW cut 1', 'Compensation (EUR)'],
    [6, 0],
  ];
  expect(await call(range, [[4]], 'cz-at-2010', true)).toEqual(unpaid);
  expect(await call(range, [[4]], 'sk-hu-2004')).toEqual(unpaid);
});

test('on eu-har, long-term rights share the cut, and are paid the spread or, for force majeure, their price', async () => {
  const rights = [
    ['A', 'yearly', 30, 2],
    ['B', 'monthly', 10, 5],
  ];
  // A cut of 10 MW is 7.5 and 2.5, each rounded up.
  expect(await call(rights, [[30, 30]], 'eu-har', null, [[12.5, -3]])).toEqual([
    [8, 8, 100],
    [3, 3, 37.5],
  ]);
  // 100.00 ÷ 11 MWh are 9.0909.
  expect(await call(rights, [[30]], 'eu-har', null, [[12.5]], 100)).toEqual([
    [8, 72.72],
    [3, 27.27],
  ]);
  // 105.00 ÷ 11 MWh are 9.5455, and 9.55 would exceed the cap.
  expect(await call(rights, [[30]], 'eu-har', null, [[12.5]], 105)).toEqual([
    [8, 76.32],
    [3, 28.62],
  ]);
  expect(await call(rights, [[30]], 'eu-har', null, [[12.5]], 0)).toEqual([
    [8, 0],
    [3, 0],
  ]);
  expect(await call(rights, [[30]], 'eu-har', true)).toEqual([
    [8, 16],
    [3, 15],
  ]);
});

test.each<[Argument[], string]>([
  [[RIGHTS, [[5]], 'eu-har'], 'pays the day-ahead spread'],
  [[RIGHTS, [[5, 5]], 'eu-har', null, [[null, 2]]], 'The spread is missing'],
  [[RIGHTS, [[5]], 'eu-har', null, [[1.005]]], 'at most two decimals'],
  [[RIGHTS, [[5]], 'eu-har', null, [['1.250']]], 'could be 1.25 or 1250'],
  [[RIGHTS, [[5]], 'eu-har', null, [[1]], -1], 'is not a cap'],
  [[RIGHTS, [[5]], 'at-si-2010', null, [[1]]], 'pays no day-ahead spread'],
  [[RIGHTS, [[null]], 'at-si-2010'], 'is not a limit'],
  [[RIGHTS, [[5]], 'at-si-2010', 'perhaps'], 'TRUE or FALSE'],
  [[[['A', 5]], [[5]], 'at-si-2010'], 'row of headers'],
  [[[['A', 'daily', { error: '#REF!' }, 1]], [[5]], 'at-si-2010'], 'Row 1: MW "#REF!" is not a number'],
])('explains bad argument %#', async (args, message) => {
  await expect(call(...args)).rejects.toMatchObject({
    code: '#VALUE!',
    message: expect.stringContaining(message) as unknown,
  });
});
