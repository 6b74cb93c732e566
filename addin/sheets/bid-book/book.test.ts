import { expect, test } from 'vitest';
import type { Auction } from '../../../shared/api/auctions';
import type { ApiBid } from '../../../shared/api/ladders';
import type { BookLadder } from '../../../shared/api/results';
import { auctionOf } from '../../../test/support/auctions';
import type { Register } from '../parts/registers';
import { bookRegister, totalsRegister } from './layout';
import { reviewBook } from './review';

function laddersOf(
  bids: Record<string, ApiBid[]>,
  changes: Record<string, Partial<BookLadder>> = {},
): BookLadder[] {
  return Object.entries(bids).map(([name, own], arrival) => ({
    company: { id: name, name },
    version: 1,
    contentHash: '',
    group: null,
    barred: null,
    amount: null,
    bids: own.map((bid, row) => ({ ...bid, timeStamp: '2027-02-26T08:00:00Z', arrival, row })),
    ...changes[name],
  }));
}

const pick = ({ columns, rows }: Register, ...headers: string[]) =>
  rows.map((row) => headers.map((header) => row[columns.findIndex((column) => column.header === header)]));

const bookOf = (auction: Auction, ladders: BookLadder[]) => bookRegister(reviewBook(auction, ladders));

test('trimmed bids show what the cap left, and a barred company comes last with its reason', () => {
  const ladders = laddersOf(
    { X: [{ mw: 10, price: '9.00' }], A: [{ mw: 90, price: '5.00' }], B: [{ mw: 50, price: '4.00' }] },
    { X: { barred: 'It is excluded' } },
  );
  // With two bidders the cap is 60% of 100 MW.
  const book = bookOf(auctionOf('at-ch-2010', 'AT-CH', '2027-03'), ladders);
  expect(
    pick(book, 'Rank', 'Participant', 'MW after cap', 'Running total', 'MW won', 'Marginal', 'Reason'),
  ).toEqual([
    [1, 'A', 60, 60, 60, null, expect.stringContaining('dominance cap')],
    [2, 'B', 50, 110, 40, '◀ Marginal', expect.stringContaining('only 40 MW')],
    [null, 'X', null, null, 0, null, 'Invalid: It is excluded'],
  ]);
});

test('a block stands in each of its hours at that price, and an hour without congestion has no marginal bid', () => {
  const review = reviewBook(
    auctionOf('at-si-2010', 'AT-SI', '2027-03-01'),
    laddersOf({
      A: [{ hour: 1, lastHour: 2, mw: 60, price: '5.00' }],
      B: [{ hour: 2, mw: 60, price: '3.00' }],
    }),
  );
  expect(pick(bookRegister(review), 'Bid no.', 'Hour', 'Running total', 'Marginal', 'Amount (EUR)')).toEqual([
    [1, 1, 60, null, 0],
    [1, 2, 60, null, 180],
    [2, 2, 120, '◀ Marginal', 120],
  ]);
  expect(pick(totalsRegister(review), 'Participant', 'MWh requested', 'MWh won', 'Amount (EUR)')).toEqual([
    ['A', 120, 120, 180],
    ['B', 60, 40, 120],
  ]);
});

test('all the bids that share a tie are marginal', () => {
  const tied = [{ mw: 80, price: '2.00' }];
  expect(
    pick(
      bookOf(auctionOf('eu-har', 'DE-CH', '2027-03'), laddersOf({ A: tied, B: tied })),
      'MW won',
      'Marginal',
    ),
  ).toEqual([
    [50, '◀ Marginal'],
    [50, '◀ Marginal'],
  ]);
});

test('a what-if takes a figure for each hour, and only the published offer is held against the result', () => {
  const auction = auctionOf('cz-at-2010', 'CZ-AT', '2027-03-28');
  const ladders = laddersOf({ A: [{ hour: 1, mw: 60, price: '5.00' }] }, { A: { amount: '0.01' } });
  expect(reviewBook(auction, ladders).differsFromResult).toBe(true);
  const whatIf = reviewBook(auction, ladders, `50${' 100'.repeat(22)}`);
  expect([whatIf.differsFromResult, whatIf.results[0]?.reasonCode]).toEqual([false, 'above-offer']);
  expect(() => reviewBook(auction, ladders, '50 60')).toThrow('has 23 hours');
});
