import { expect, test } from 'vitest';
import { toCents, toMw } from '../../../shared/units/quantities';
import { auctionOf } from '../../../test/support/auctions';
import { freeCover } from './free-cover';

test('planned ladders replace their own use, keep that of others, and share the lowest limit', () => {
  const uses = [
    { auctionId: 'SI-AT-2027-03-01', amount: '500.00' },
    { auctionId: 'SI-AT-2027-03-03', amount: '100.00' },
  ];
  const planned = (delivery: string, mw: number, limit: string) => ({
    auction: auctionOf('at-si-2010', 'SI-AT', delivery),
    bids: [{ hour: 1, mw: toMw(mw), priceCents: toCents(1000) }],
    cover: { officeId: 'office', asOf: '2027-02-26T05:00:00Z', vatPercent: '20', limit, uses },
  });
  const free = freeCover([planned('2027-03-01', 30, '5000.00'), planned('2027-03-02', 50, '1000.00')]);
  expect(free.map(({ before, after }) => [before.toFixed(2), after.toFixed(2)])).toEqual([
    ['400.00', '-60.00'],
  ]);
});
