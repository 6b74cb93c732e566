import { describe, expect, test } from 'vitest';
import type { DateSystem } from '../workbook/workbook';
import type { Argument } from '../workbook/cell-function';
import { createCellFunctions } from './catalogue';

function call(id: string, args: Argument[], dateSystem: DateSystem = 1900) {
  const functions = createCellFunctions({
    connection: () => expect.unreachable('Only AUCTION asks the server'),
    dateSystem: () => Promise.resolve(dateSystem),
  });
  const found = functions.find((candidate) => candidate.id === id)!;
  return 'call' in found ? found.call(args) : expect.unreachable();
}

const MONTHLY = [[[100]], 'cz-at-2010', 'AT-CZ', 'monthly', '2027-03'];
const BIDS = [
  [80, 250],
  [30, 200],
  [5, 1],
];
const mwWon = async (args: Argument[]) => ((await call('CLEAR', args)) as unknown[][]).map((row) => row[0]);
const valueError = (message: RegExp) => ({
  code: '#VALUE!',
  message: expect.stringMatching(message) as unknown,
});

describe('CLEAR and PRICE', () => {
  test('spill MW, status and reason beside each bid, and give the price', async () => {
    expect(await call('CLEAR', [BIDS, ...MONTHLY])).toEqual([
      [80, 'accepted', expect.stringContaining('200.00')],
      [20, 'reduced', 'Reduced to 20 of 30 MW: only 20 MW were left at 200.00'],
      [0, 'unsuccessful', expect.stringContaining('200.00')],
    ]);
    expect(await call('PRICE', [BIDS, ...MONTHLY])).toEqual([[200]]);
  });

  test('give the same result when the range ends in unused rows', async () => {
    const padded = [...BIDS, [0, 0], [null, null], ['', '']];
    expect(await call('CLEAR', [padded, ...MONTHLY])).toEqual(await call('CLEAR', [BIDS, ...MONTHLY]));
  });

  test('take an offer whose unused cells arrive as 0, and keep a 0 that is an hour of the day', async () => {
    const offered = [...Array<number>(22).fill(10), 0, 0, 0].map((mw) => [mw]);
    const bids = [
      [5, 1, 22],
      [5, 1, 23],
    ];
    expect(await mwWon([bids, offered, 'at-si-2010', 'AT-SI', 'daily', '2027-03-28'])).toEqual([5, 0]);
  });

  test('keep each result beside its bid across a gap, and always give a cell', async () => {
    expect(
      await mwWon([
        [
          [80, 2],
          [null, null],
          [30, 1],
        ],
        ...MONTHLY,
      ]),
    ).toEqual([80, '', 20]);
    expect(await call('CLEAR', [[[null, null]], ...MONTHLY])).toEqual([['', '', '']]);
  });

  test('take formula noise, but no third decimal, empty price or error cell', async () => {
    const bids = [
      [101, 0.1 + 0.2],
      [1, 12.345],
      [1, null],
      [1, { error: '#DIV/0!' }],
    ];
    const rows = (await call('CLEAR', [bids, ...MONTHLY])) as unknown[][];
    expect(rows.map((row) => row[1])).toEqual(['reduced', 'invalid', 'invalid', 'invalid']);
    expect(await call('PRICE', [bids, ...MONTHLY])).toEqual([[0.3]]);
  });

  test('find columns by their headers, where empty cells may arrive as 0', async () => {
    const bids = [
      ['Group', 'Price (EUR/MWh)', 'My note', 'Participant', 'MW'],
      ['G', 9, 'x', 'A', 30],
      ['G', 8, 0, 'B', 30],
      [0, 7, 0, 'C', 50],
      [0, 4, 0, 'D', 35],
    ];
    const capped = [[[101]], 'at-ch-2010', 'CH-AT', 'monthly', '2010-06'];
    expect(await mwWon([bids, ...capped])).toEqual(['MW won', 30, 10, 40, 21]);
  });

  test('give a price for each of 25 hours, the two from 02:00 apart', async () => {
    const bids = [
      [20, 5, 3],
      [20, 9, 4],
    ];
    const prices = (await call('PRICE', [
      bids,
      [[10]],
      'at-si-2010',
      'AT-SI',
      'daily',
      '2027-10-31',
    ])) as number[][];
    expect(prices.flat()).toEqual([0, 0, 5, 9, ...new Array<number>(21).fill(0)]);
  });

  test.each<[Argument[], RegExp]>([
    [[BIDS, [[100]], 'nope', 'AT-CZ', 'monthly', '2027-03'], /no rulebook "nope"/],
    [[BIDS, [[1], [2]], 'cz-at-2010', 'AT-CZ', 'monthly', '2027-03'], /one figure/],
    [[BIDS, [[null]], 'cz-at-2010', 'AT-CZ', 'monthly', '2027-03'], /one figure/],
    [[BIDS, [[100]], 'cz-at-2010', 'AT-CZ', 'daily', '2027-03-02'], /MW, price and hour/],
    [[[['A', 10, 5]], ...MONTHLY], /row of headers/],
    [
      [
        [
          ['MW', 'Cost'],
          [1, 2],
        ],
        ...MONTHLY,
      ],
      /no column headed "price"/,
    ],
  ])('explain bad argument %#', async (args, message) => {
    await expect(call('CLEAR', args)).rejects.toMatchObject(valueError(message));
  });
});

describe('HOURS', () => {
  test.each<[Argument[], number]>([
    [['2027-03', null, null, null], 743],
    [['2027-10'], 745],
    [[2028], 8784],
    [['2027-Q1'], 2159],
    [['2027-10-31'], 25],
    // May 2027 has 21 weekdays; Ascension, Whit Monday and Corpus Christi fall on three of them.
    [['2027-05', 'peak', 'eu-har'], 21 * 12],
    [['2027-05', 'peak', 'at-si-2010'], 18 * 12],
    [['2027-05', 'off-peak', 'at-si-2010'], 744 - 18 * 12],
    // 46474 is 28 March 2027.
    [[46474], 23],
    [[46474, 0, 0, 'monthly'], 743],
  ])('%j is %i', async (args, hours) => {
    expect(await call('HOURS', args)).toBe(hours);
  });

  test('reads serial 44985 as 1 March 2027 in a 1904 workbook, and asks whether day or month is meant', async () => {
    expect(await call('HOURS', [44985, null, null, 'monthly'], 1904)).toBe(743);
    expect(await call('HOURS', [44985, null, null, 'monthly'], 1900)).toBe(672);
    await expect(call('HOURS', [44985], 1904)).rejects.toMatchObject(
      valueError(/2027-03-01 or its whole month/),
    );
  });

  test('does not guess whose peak days count', async () => {
    await expect(call('HOURS', ['2027-05', 'peak'])).rejects.toMatchObject(valueError(/Name one/));
  });
});
