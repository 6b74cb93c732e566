import { at } from '../at';
import { sumMoney, type Money } from '../units/money';
import { sumMw, toMw, type Mw } from '../units/quantities';
import { bidsByPeriod } from './amounts';
import type { Bid, BookBid } from './bid';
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
  const won = bids.map((bid, index) => ({ ...bid, mw: at(results, index).allocatedMw }));
  const byPeriod = bidsByPeriod(
    specification,
    won.filter((bid) => bid.mw > 0),
  );
  return {
    allocatedMw: byPeriod.map((inPeriod) => sumMw(inPeriod.map((bid) => bid.mw))),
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
  const valid = clearing.meritOrder.map((place) => ({
    ...at(bids, place),
    hasWon: at(clearing.outcomes, place).allocatedMw > 0,
  }));
  const count = (some: typeof valid): Turnout => ({
    bidders: new Set(some.map((bid) => bid.participant)).size,
    winners: new Set(some.filter((bid) => bid.hasWon).map((bid) => bid.participant)).size,
  });
  return { ...count(valid), periods: bidsByPeriod(specification, valid).map(count) };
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
