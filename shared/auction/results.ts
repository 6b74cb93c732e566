import { at } from '../at';
import { sumMoney, type Money } from '../units/money';
import { toMw, type Mw } from '../units/quantities';
import { type Bid, type BookBid, periodsOf } from './bid';
import type { BidResult } from './bid-result';
import type { Clearing } from './outcome';
import type { Specification } from './specification';

/** What one participant won in all. */
export interface AwardTotal {
  /** In each period. */
  readonly allocatedMw: readonly Mw[];
  readonly amount: Money;
}

/** `results` has one entry for each of the participant's bids. */
export function awardTotal(
  specification: Specification,
  bids: readonly Bid[],
  results: readonly Pick<BidResult, 'allocatedMw' | 'amount'>[],
): AwardTotal {
  const allocatedMw = specification.offeredMw.map(() => 0);
  bids.forEach((bid, index) => {
    const mw = at(results, index).allocatedMw;
    if (mw === 0) return;
    for (const period of periodsOf(specification, bid)) allocatedMw[period] = at(allocatedMw, period) + mw;
  });
  return {
    allocatedMw: allocatedMw.map(toMw),
    amount: sumMoney(results.map((result) => result.amount)),
  };
}

/** Participants with a valid bid, and those of them who got something. */
export interface Turnout {
  readonly bidders: number;
  readonly winners: number;
}

export function turnout(
  specification: Specification,
  clearing: Clearing,
  bids: readonly BookBid[],
): Turnout & { readonly periods: readonly Turnout[] } {
  const nobody = (): Record<keyof Turnout, Set<string>> => ({ bidders: new Set(), winners: new Set() });
  const periods = specification.offeredMw.map(nobody);
  for (const place of clearing.meritOrder) {
    const bid = at(bids, place);
    for (const period of periodsOf(specification, bid)) {
      const { bidders, winners } = at(periods, period);
      bidders.add(bid.participant);
      if (at(clearing.outcomes, place).allocatedMw > 0) winners.add(bid.participant);
    }
  }
  const count = (some: typeof periods): Turnout => ({
    bidders: new Set(some.flatMap(({ bidders }) => [...bidders])).size,
    winners: new Set(some.flatMap(({ winners }) => [...winners])).size,
  });
  return { ...count(periods), periods: periods.map((period) => count([period])) };
}

export interface CurveBid extends Omit<Bid, 'reference'> {
  readonly allocatedMw: Mw;
}

/** The valid bids in merit order, after any trimming, with nothing that tells whose they are. */
export function anonymousCurve(clearing: Clearing, bids: readonly Bid[]): CurveBid[] {
  return clearing.meritOrder.flatMap((place) => {
    const { hour, lastHour, product, priceCents, allOrNothing } = at(bids, place);
    const { rankedMw, allocatedMw } = at(clearing.outcomes, place);
    if (rankedMw === 0) return [];
    return { hour, lastHour, product, mw: toMw(rankedMw), priceCents, allOrNothing, allocatedMw };
  });
}

/** For each place in the book, its bid's rank in the anonymous curve, from 1, if it is in it. */
export function curveRanks({ meritOrder, outcomes }: Clearing): (number | null)[] {
  const ranks = outcomes.map((): number | null => null);
  let rank = 0;
  for (const place of meritOrder) if (at(outcomes, place).rankedMw > 0) ranks[place] = ++rank;
  return ranks;
}
