import { at } from '../at';
import type { Cents, Mw } from '../units/quantities';
import { periodsOf, type Bid, type BookBid } from './bid';
import { bidResult, type BidResult } from './bid-result';
import { clear } from './clear';
import type { Fault } from './fault';
import type { PeriodOutcome } from './outcome';
import { awardTotal, type AwardTotal } from './results';
import type { Specification } from './specification';

export interface RivalBid extends Bid {
  /** Without one, the bid is a bidder of its own. */
  readonly bidder?: string;
}

/** One step of a demand curve. */
export interface DemandStep {
  readonly mw: Mw;
  readonly priceCents: Cents;
  readonly isOwn: boolean;
}

export interface Preview {
  readonly periods: readonly Readonly<PeriodOutcome>[];
  /** One for each own bid. */
  readonly results: readonly BidResult[];
  readonly total: AwardTotal;
  /** One for each rival bid: why it was left out, or `null`. */
  readonly rivalFaults: readonly (readonly Fault[] | null)[];
  /** For each period, in merit order. */
  readonly demand: readonly (readonly DemandStep[])[];
}

/** The demand curve of each period, from bids that are in merit order. */
export function demandByPeriod(
  specification: Specification,
  ranked: readonly (Bid & { readonly isOwn: boolean })[],
): DemandStep[][] {
  const demand = specification.offeredMw.map((): DemandStep[] => []);
  for (const bid of ranked) {
    if (bid.mw > 0) for (const period of periodsOf(specification, bid)) at(demand, period).push(bid);
  }
  return demand;
}

/** How a ladder would clear against assumed rivals. They count as the earlier bids, so a tie is never flattering. */
export function previewLadder(
  specification: Specification,
  own: readonly Bid[],
  rivals: readonly RivalBid[],
): Preview {
  const book: BookBid[] = [
    ...rivals.map((bid, index) => ({
      ...bid,
      participant: bid.bidder ? `rival ${bid.bidder}` : `#${index}`,
    })),
    ...own.map((bid) => ({ ...bid, participant: 'own' })),
  ];
  const clearing = clear(specification, book);
  const results = own.map((bid, index) => bidResult(specification, clearing, bid, rivals.length + index));
  const ranked = clearing.meritOrder.map((place) => ({
    ...at(book, place),
    mw: at(clearing.outcomes, place).rankedMw,
    isOwn: place >= rivals.length,
  }));
  return {
    periods: clearing.periods,
    results,
    total: awardTotal(specification, own, results),
    rivalFaults: rivals.map((_, place) => at(clearing.outcomes, place).faults),
    demand: demandByPeriod(specification, ranked),
  };
}
