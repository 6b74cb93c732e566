import { fromApiBid } from '../../shared/api/ladders';
import { at } from '../../shared/at';
import { type BookBid, bookBid } from '../../shared/auction/bid';
import { findFaults } from '../../shared/auction/clearing/book-rules';
import { specify } from '../../shared/auction/specification';
import { marketDay } from '../../shared/calendar/market-time';
import { groupBy } from '../../shared/group-by';
import { creditUsedBy, dropForCredit } from '../../shared/participants/credit-limit';
import { moneyText } from '../../shared/units/money';
import type { StoredAuction } from '../auctions/auction';
import { laddersInForce } from '../ladders/store';
import type { Queries } from '../platform/database/database';
import { lockCovers } from './account';
import { creditTermsOf, loadCredits } from './credit';

/** As a closing stores it. */
export interface CreditCheck {
  dropped: Record<string, Record<string, string>>;
  reserved: Record<string, string>;
}

export interface ClosingAuction {
  auction: StoredAuction;
  barred: ReadonlyMap<string, string>;
}

/**
 * Holds each bidder's ladders in these auctions, which close together at one office, against its credit limit. It reads no ladder that
 * stays sealed, since the office sees the reasons.
 */
export async function checkCredit(
  transaction: Queries,
  closing: readonly ClosingAuction[],
): Promise<CreditCheck[]> {
  const checks = closing.map((): CreditCheck => ({ dropped: {}, reserved: {} }));
  const ladders = [];
  for (const [index, { auction, barred }] of closing.entries()) {
    const terms = creditTermsOf(auction);
    if (!terms) continue;
    const specification = specify(auction);
    for (const { companyId, bids: stored } of await laddersInForce(transaction, auction.id)) {
      if (barred.has(companyId)) continue;
      const all = stored.map((bid) => bookBid(fromApiBid(bid), companyId));
      // A lower offer may have made some invalid since they were sent.
      const faults = findFaults(specification, all);
      const bids = all.map((bid, place) => (faults[place] ? null : bid));
      ladders.push({ companyId, auction, terms, specification, bids, check: at(checks, index) });
    }
  }
  const byCompany = groupBy(ladders, ({ companyId }) => companyId);
  if (ladders.length === 0) return checks;
  const companyIds = [...byCompany.keys()];
  await lockCovers(transaction, companyIds);
  for (const { companyId, under } of await loadCredits(
    transaction,
    at(ladders, 0).auction.officeId,
    companyIds,
  )) {
    const own = byCompany.get(companyId) ?? [];
    const { auction, terms } = at(own, 0);
    const day = marketDay(auction.closesAt.getTime()).toString();
    const credit = under(terms, day);
    dropForCredit(own, credit).forEach((dropped, index) => {
      const { specification, bids, check } = at(own, index);
      const kept = bids.filter((bid, place): bid is BookBid => bid !== null && !dropped.has(place));
      check.reserved[companyId] = moneyText(creditUsedBy(specification, kept, credit.vatPercent));
      if (dropped.size > 0) check.dropped[companyId] = Object.fromEntries(dropped);
    });
  }
  return checks;
}
