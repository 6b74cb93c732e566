import { assembleBook } from '../../shared/api/book';
import { toApiBid } from '../../shared/api/ladders';
import { toClearedBid } from '../../shared/api/results';
import { at } from '../../shared/at';
import { periodIncomes } from '../../shared/auction/amounts';
import { bidResult } from '../../shared/auction/bid-result';
import { clear } from '../../shared/auction/clear';
import { anonymousCurve, awardTotal, turnout } from '../../shared/auction/results';
import { specify } from '../../shared/auction/specification';
import { moneyText, sumMoney } from '../../shared/units/money';
import { priceText } from '../../shared/units/quantities';
import { RULES_VERSION } from '../../shared/rulebooks/terms';
import type { StoredAuction } from '../auctions/auction';
import type { LadderAtGate } from '../auctions/closing';
import type { Rows } from '../platform/insert-rows';

export interface ResultRows {
  result: Rows['Result'];
  periods: Rows['ResultPeriod'][];
  awards: Rows['Award'][];
}

export interface ClosedAuction {
  auction: StoredAuction;
  /** Those in force at the gate. */
  ladders: readonly LadderAtGate[];
}

/** Clears an auction with the shared code, and lays the outcome out for the database. */
export function resultRows({ auction, ladders }: ClosedAuction, publishedAt: number): ResultRows {
  const auctionId = auction.id;
  const specification = specify(auction);
  const { bids: book, places, options } = assembleBook(ladders, auction.closesAt.getTime());
  const clearing = clear(specification, book, options);
  const { periods: turnouts, ...overall } = turnout(specification, clearing, book);
  const curve = auction.terms.publishesCurve ? anonymousCurve(clearing, book) : undefined;

  const award = (ladder: LadderAtGate, index: number): Rows['Award'] => {
    const own = at(places, index);
    const bids = own.map((place) => at(book, place));
    const results = own.map((place) => bidResult(specification, clearing, at(book, place), place));
    const total = awardTotal(specification, bids, results);
    return {
      auctionId,
      companyId: ladder.companyId,
      ladderArrival: ladder.arrival,
      allocatedMw: [...total.allocatedMw],
      amount: moneyText(total.amount),
      bids: bids.map((bid, row) => toClearedBid(bid, at(results, row))),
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
