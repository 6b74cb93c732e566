import { fromApiBid, toApiBid } from '../../shared/api/ladders';
import { toClearedBid } from '../../shared/api/results';
import { at } from '../../shared/at';
import { periodIncomes } from '../../shared/auction/amounts';
import type { BookBid } from '../../shared/auction/bid';
import { bidResult } from '../../shared/auction/bid-result';
import { clear } from '../../shared/auction/clear';
import type { Groups } from '../../shared/auction/dominance-cap';
import { anonymousCurve, awardTotal, turnout } from '../../shared/auction/results';
import { specify } from '../../shared/auction/specification';
import { moneyText, sumMoney } from '../../shared/units/money';
import { priceText } from '../../shared/units/quantities';
import { RULES_VERSION } from '../../shared/rulebooks/terms';
import type { StoredAuction } from '../auctions/auction';
import type { LadderVersion, StoredBid } from '../ladders/version';
import type { Rows } from '../platform/insert-rows';

export interface ResultRows {
  result: Rows['Result'];
  periods: Rows['ResultPeriod'][];
  awards: Rows['Award'][];
}

export interface ClosedAuction {
  auction: StoredAuction;
  /** Those in force at the gate. */
  ladders: readonly LadderVersion[];
  groups: Groups;
}

/** All the bids in their order of receipt, and the place of each in that order. */
function assembleBook(ladders: readonly LadderVersion[]): {
  book: BookBid[];
  places: Map<StoredBid, number>;
} {
  const entries = ladders
    .flatMap(({ companyId, bids }) => bids.map((stored) => ({ companyId, stored })))
    .sort(
      (first, second) => first.stored.arrival - second.stored.arrival || first.stored.row - second.stored.row,
    );
  return {
    book: entries.map(({ companyId, stored }) => ({
      ...fromApiBid(stored),
      participant: companyId,
      receivedAt: Date.parse(stored.timeStamp),
    })),
    places: new Map(entries.map(({ stored }, place) => [stored, place])),
  };
}

/** Clears an auction with the shared code, and lays the outcome out for the database. */
export function resultRows({ auction, ladders, groups }: ClosedAuction, publishedAt: number): ResultRows {
  const auctionId = auction.id;
  const specification = specify(auction);
  const { book, places } = assembleBook(ladders);
  const clearing = clear(specification, book, { gate: auction.closesAt.getTime(), groups });
  const { periods: turnouts, ...overall } = turnout(specification, clearing, book);
  const curve = auction.terms.publishesCurve ? anonymousCurve(clearing, book) : undefined;

  const award = (ladder: LadderVersion): Rows['Award'] => {
    const own = ladder.bids.map((stored) => places.get(stored) ?? -1);
    const bids = own.map((place) => at(book, place));
    const results = own.map((place) => bidResult(specification, clearing, at(book, place), place));
    const total = awardTotal(specification, bids, results);
    return {
      auctionId,
      companyId: ladder.companyId,
      ladderArrival: ladder.arrival,
      allocatedMw: [...total.allocatedMw],
      amount: moneyText(total.amount),
      bids: bids.map((bid, index) => toClearedBid(bid, at(results, index))),
    };
  };

  return {
    result: {
      auctionId,
      publishedAt: new Date(publishedAt),
      rulesVersion: RULES_VERSION,
      ...overall,
      congestionIncome: moneyText(sumMoney(periodIncomes(specification, clearing))),
      curve: curve?.map((bid) => ({ ...toApiBid(bid), allocatedMw: bid.allocatedMw })),
    },
    periods: clearing.periods.map(({ offeredMw, requestedMw, allocatedMw, priceCents }, period) => ({
      auctionId,
      period,
      offeredMw,
      requestedMw,
      allocatedMw,
      price: priceText(priceCents),
      ...at(turnouts, period),
    })),
    awards: ladders.map(award),
  };
}
