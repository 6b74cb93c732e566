import { at } from '../at';
import { periodIncomes } from '../auction/amounts';
import { bidResult } from '../auction/bid-result';
import { clear } from '../auction/clear';
import { anonymousCurve, awardTotal, curveRanks, turnout } from '../auction/results';
import type { Specification } from '../auction/specification';
import { moneyText, sumMoney } from '../units/money';
import { priceText } from '../units/quantities';
import { assembleBook, type ClosedLadder } from './closed-book';
import { toApiBid } from '../api/ladders';
import { type Award, type Curve, type Result, toClearedBid } from '../api/results';

export type Figures = Pick<Result, 'bidders' | 'winners' | 'congestionIncome' | 'periods'>;
export type Won = Pick<Award, 'allocatedMw' | 'amount' | 'bids'>;

export interface AuctionOutcome<Kept = Won> {
  readonly figures: Figures;
  /** Only where the terms publish it. */
  readonly curve: Curve['bids'] | null;
  /** One for each ladder. */
  readonly awards: Kept[];
}

/** All that is published of a closed auction. The server and an auditor's replay both come here. */
export function auctionOutcome(
  specification: Specification,
  ladders: readonly ClosedLadder[],
  gate: number,
): AuctionOutcome {
  return outcomeKeeping(specification, ladders, gate, (award) => award);
}

/** The same, with only what `keep` makes of each award, so that a long book's need not all be in memory at once. */
export function outcomeKeeping<Kept>(
  specification: Specification,
  ladders: readonly ClosedLadder[],
  gate: number,
  keep: (award: Won, ladder: number) => Kept,
): AuctionOutcome<Kept> {
  const { bids: book, places, options } = assembleBook(ladders, gate);
  const clearing = clear(specification, book, options);
  const { periods: turnouts, ...overall } = turnout(specification, clearing, book);
  const { publishesCurve } = specification.terms;
  // Without a curve, a rank would tell a bidder how many bids there were above theirs.
  const ranks = publishesCurve ? curveRanks(clearing) : [];

  const award = (own: readonly number[]): Won => {
    const bids = own.map((place) => at(book, place));
    const results = own.map((place) => bidResult(specification, clearing, at(book, place), place));
    const total = awardTotal(specification, bids, results);
    return {
      allocatedMw: [...total.allocatedMw],
      amount: moneyText(total.amount),
      bids: own.map((place, row) =>
        Object.assign(toClearedBid(at(bids, row), at(results, row)), {
          rank: ranks[place] ?? null,
          rankedMw: at(clearing.outcomes, place).rankedMw,
        }),
      ),
    };
  };

  return {
    figures: {
      ...overall,
      congestionIncome: moneyText(sumMoney(periodIncomes(specification, clearing))),
      periods: clearing.periods.map(({ offeredMw, requestedMw, allocatedMw, priceCents }, period) => ({
        offeredMw,
        requestedMw,
        allocatedMw,
        price: priceText(priceCents),
        ...at(turnouts, period),
      })),
    },
    curve: publishesCurve
      ? anonymousCurve(clearing, book).map((bid, index) =>
          Object.assign(toApiBid(bid), { rank: index + 1, allocatedMw: bid.allocatedMw }),
        )
      : null,
    awards: places.map((own, ladder) => keep(award(own), ladder)),
  };
}
