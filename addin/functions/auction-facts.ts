import type { Auction } from '../../shared/api/auctions';
import type { Award, Result } from '../../shared/api/results';
import { timeLabel } from '../../shared/calendar/market-time';
import { FunctionError } from '../workbook/cell-function';

/** A list has one value for each period. */
export type FactValue = string | number | readonly number[] | FunctionError;

export type AuctionFact =
  | { readonly from: 'auction'; readonly read: (auction: Auction) => FactValue }
  | { readonly from: 'result'; readonly read: (result: Result) => FactValue }
  | { readonly from: 'award'; readonly read: (award: Award) => FactValue };

function offered({ id, offerStatus, offeredMw }: Auction): FactValue {
  if (offerStatus === 'none') return new FunctionError('#N/A', `The offer for ${id} is not published yet.`);
  return offeredMw;
}

/** The names are in users' formulas, so they stay. */
export const AUCTION_FACTS: ReadonlyMap<string, AuctionFact> = new Map<string, AuctionFact>([
  ['status', { from: 'auction', read: (auction) => auction.status }],
  ['gate', { from: 'auction', read: (auction) => timeLabel(Date.parse(auction.closesAt)) }],
  ['offered', { from: 'auction', read: offered }],
  ['price', { from: 'result', read: (result) => result.periods.map((period) => Number(period.price)) }],
  ['requested', { from: 'result', read: (result) => result.periods.map((period) => period.requestedMw) }],
  ['allocated', { from: 'result', read: (result) => result.periods.map((period) => period.allocatedMw) }],
  ['bidders', { from: 'result', read: (result) => result.bidders }],
  ['winners', { from: 'result', read: (result) => result.winners }],
  ['won', { from: 'award', read: (award) => award.allocatedMw }],
  ['amount', { from: 'award', read: (award) => Number(award.amount) }],
]);
