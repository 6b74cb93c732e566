import { describe, expect, test } from 'vitest';
import { specificationOf } from '../../test/clearing/fixtures';
import { readBid, type BidCells } from '../auction/read-bid';
import { readDelivery } from '../calendar/delivery';
import { beyondLimits, ceilingFor } from './limits';
import { isGateNear } from './reminder';
import { findSlips } from './slips';
import { fitStanding } from './standing';

const monthly = specificationOf('cz-at-2010 AT-CZ 2027-03', 100);
const daily = specificationOf('at-si-2010 AT-SI 2027-03-10', 100);
const bid = (mw: number, price: number, hour?: BidCells['hour']) => readBid({ mw, price, hour }).bid!;

describe('limits', () => {
  const beyond = (...args: Parameters<typeof beyondLimits>) =>
    beyondLimits(...args).map(({ index, field }) => `${index} ${field}`);

  test('the strictest of those that cover an auction hold, and 0 is a limit', () => {
    const limits = [
      { direction: 'all', horizon: 'all', maxPrice: '20.00', maxMw: 80 },
      { direction: 'AT-SI', horizon: 'all', maxPrice: '30.00', maxMw: 40 },
      { direction: 'all', horizon: 'yearly', maxPrice: '0.00', maxMw: 0 },
    ];
    expect(ceilingFor(limits, { direction: 'AT-SI', horizon: 'daily' })).toEqual({
      centsPerMwh: 2000,
      mw: 40,
    });
    expect(ceilingFor(limits, { direction: 'SI-AT', horizon: 'yearly' })).toEqual({ centsPerMwh: 0, mw: 0 });
    expect(beyond(monthly, [bid(100_000, 99_999)], ceilingFor([], limits[0]!))).toEqual([]);
  });

  test('a bid at the limit passes, and one that is refused uses no MW', () => {
    const bids = [bid(30, 5), bid(500, 4), null, bid(10, 5.01), bid(20, 3), bid(1, 2)];
    expect(beyond(monthly, bids, { centsPerMwh: 500, mw: 50 })).toEqual(['1 mw', '3 price', '5 mw']);
  });

  test('MW add up in each hour, blocks included', () => {
    const bids = [bid(30, 1, 'base'), bid(20, 1, 7), bid(20, 1, 8), bid(1, 1, '8-9')];
    const faults = beyondLimits(daily, bids, { centsPerMwh: Infinity, mw: 50 });
    expect(faults).toMatchObject([
      { index: 3, message: expect.stringContaining('51 MW in hour 8') as string },
    ]);
  });

  test('a price for the whole period may be the limit times its hours, 743 in March', () => {
    const byPeriod = specificationOf('sk-hu-2004 SK-HU 2027-03', 100);
    expect(beyond(byPeriod, [bid(1, 1486), bid(1, 1486.01)], { centsPerMwh: 200, mw: 9 })).toEqual([
      '1 price',
    ]);
  });
});

describe('slips', () => {
  const past = { auctionCount: 12, lowest: '3.00', highest: '6.00' };
  const kinds = (rows: [number, number][], prices: typeof past | null = past) =>
    findSlips(
      monthly,
      rows.map(([mw, price]) => ({ mw, price })),
      prices,
    ).map(({ index, kind }) => `${index} ${kind}`);

  test('a sound ladder has none, bargain steps included', () => {
    expect(
      kinds([
        [10, 18],
        [40, 5],
        [50, 0.1],
      ]),
    ).toEqual([]);
  });

  test('a slipped decimal mark, either way', () => {
    expect(
      kinds([
        [40, 45],
        [10, 18.01],
      ]),
    ).toEqual(['0 far-above', '1 far-above']);
    expect(
      kinds([
        [40, 0.45],
        [10, 0.2],
      ]),
    ).toEqual(['0 far-below']);
  });

  test('after auctions without congestion, a small price is not far above', () => {
    expect(
      kinds(
        [
          [40, 2],
          [40, 2.01],
        ],
        { ...past, lowest: '0.00', highest: '0.00' },
      ),
    ).toEqual(['1 far-above']);
  });

  test('swapped, where the other way round is ordinary', () => {
    expect(findSlips(monthly, [{ mw: 4, price: 50 }], past)[0]?.message).toContain('50 MW at 4.00');
    expect(
      kinds(
        [
          [4.5, 50],
          [4.5, 3.2],
          [4, 50],
          [250, 20],
        ],
        null,
      ),
    ).toEqual(['0 swapped', '3 swapped']);
  });

  test('an ordinary price with more MW than are offered is not swapped', () => {
    expect(kinds([[250, 5]])).toEqual([]);
  });
});

test('a peak block is left out on a Sunday, and the other bids stay', () => {
  const sunday = specificationOf('at-si-2010 AT-SI 2027-03-14', 100);
  const fitted = fitStanding([bid(5, 1, 'peak'), bid(6, 1, 9)], readDelivery('2027-03-10'), sunday);
  expect(fitted).toEqual({
    bids: [bid(6, 1, 9)],
    remarks: ['The day has no hours for 1 block bid, left out.'],
  });
});

test.each([
  ['daily', 16, false],
  ['daily', 15, true],
  ['monthly', 61, false],
  ['monthly', 60, true],
  ['monthly', 0, false],
] as const)('a %s gate in %i minutes is near: %s', (horizon, minutes, isNear) => {
  expect(isGateNear(horizon, minutes * 60_000, 0)).toBe(isNear);
});
