import type { Temporal } from 'temporal-polyfill';
import type { Bid } from '../../shared/auction/bid';
import type { LadderFault } from '../../shared/auction/ladder';
import { specify } from '../../shared/auction/specification';
import { marketDay } from '../../shared/calendar/market-time';
import { beyondCover, bidCoverFor, coverForBids } from '../../shared/participants/bid-cover';
import type { BidCoverTerms } from '../../shared/participants/terms';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { type Money, sumMoney } from '../../shared/units/money';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database';
import { type AccountKey, loadAccount, lockCover } from './account';
import { loadCommitments, usesOf } from './commitments';
import { vatPercentOf } from './vat';

export interface CoverRequest {
  auction: StoredAuction;
  companyId: string;
  /** All valid, and to take the place of the company's ladder in this auction. Earlier ones are covered first. */
  bids: readonly Bid[];
  at: number;
}

/** It follows from sealed bids, so it is for the company's own eyes. */
export interface Position {
  vatPercent: string;
  /** What all its bids together may use. */
  limit: Money;
  uses: { auctionId: string; amount: Money }[];
}

export async function loadPosition(
  queries: Queries,
  key: AccountKey,
  terms: BidCoverTerms,
  auctionDay: Temporal.PlainDate,
): Promise<Position> {
  // An office books no cover before it has set a rate, so without one there is nothing to use.
  const vatPercent = (await vatPercentOf(queries, key)) ?? '0';
  const { movements } = await loadAccount(queries, key);
  const { won, ladders } = await loadCommitments(queries, key);
  const limit = coverForBids(terms, auctionDay, movements, won);
  return { vatPercent, limit, uses: await usesOf(queries, ladders, vatPercent) };
}

/** The bids that the company's cover does not reach to. Call it in the transaction that stores the ladder. */
export async function uncoveredBids(
  transaction: Queries,
  { auction, companyId, bids }: CoverRequest,
): Promise<LadderFault[]> {
  const terms = bidCoverFor(readRulebook(auction.rulebook), auction);
  if (!terms || bids.length === 0) return [];
  await lockCover(transaction, companyId);
  const key = { companyId, officeId: auction.officeId };
  const { limit, uses, vatPercent } = await loadPosition(
    transaction,
    key,
    terms,
    marketDay(auction.closesAt.getTime()),
  );
  const elsewhere = uses.filter(({ auctionId }) => auctionId !== auction.id).map(({ amount }) => amount);
  return beyondCover(specify(auction), bids, { free: limit.minus(sumMoney(elsewhere)), vatPercent });
}
