import { at } from '../at';
import { periodsOf, type Bid, type BookBid } from '../auction/bid';
import { findFaults } from '../auction/clearing/book-rules';
import { carryOver } from '../auction/carry-over';
import { clear } from '../auction/clear';
import type { Fault } from '../auction/fault';
import type { Clearing } from '../auction/outcome';
import { specify, type Specification } from '../auction/specification';
import type { Delivery } from '../calendar/delivery';
import { marketHours } from '../calendar/market-time';
import { countProductHours } from '../calendar/products';
import type { Terms } from '../rulebooks/terms';
import { cost, type Money } from '../units/money';
import { type PastAuction, rivalsOf } from './past-auction';

/** The ladder that is tried, and the question that is asked beside it. */
export interface Trial {
  readonly terms: Terms;
  readonly bids: readonly Bid[];
  /** The period that the ladder was written for. Its hours carry over by the clock. */
  readonly delivery: Delivery;
  readonly wantedMw: number | undefined;
}

export interface ReplayedPeriod {
  /** From 0, as the clock shows it. A long-term auction has none. */
  readonly clockHour: number | null;
  readonly hours: number;
  readonly bidMw: number;
  readonly wonMw: number;
  readonly priceCents: number;
  readonly cost: Money;
  /** The price at which one bid wins `wantedMw`: `Infinity` if none does. */
  readonly neededCents: number | undefined;
}

export interface Replay {
  readonly delivery: Delivery;
  readonly periods: readonly ReplayedPeriod[];
  /** Of the ladder's bids that break a rule in this auction, and are left out. */
  readonly faults: readonly (readonly Fault[])[];
}

// The rivals passed these when they were made. What is left of their bids cannot tell who made them.
const UNCHECKED = {
  maxBidsInPeriod: null,
  distinctPrices: false,
  totalWithinOffer: false,
  bidWithinOffer: false,
} satisfies Partial<Terms>;

/** A cent above the best rival that would leave too little, since a tie goes to the earlier bid or is shared. */
function neededPrices(
  specification: Specification,
  rivals: readonly BookBid[],
  { meritOrder, periods }: Clearing,
  wantedMw: number,
): number[] {
  const lowest = specification.terms.zeroPriceAllowed ? 0 : 1;
  const spareMw = periods.map(({ offeredMw, capMw }) =>
    wantedMw > (capMw ?? offeredMw) ? -1 : offeredMw - wantedMw,
  );
  const needed = spareMw.map((mw) => (mw < 0 ? Infinity : lowest));
  for (const place of meritOrder) {
    const rival = rivals[place];
    if (!rival) continue;
    for (const period of periodsOf(specification, rival)) {
      const before = spareMw[period] ?? -1;
      if (before < 0) continue;
      spareMw[period] = before - rival.mw;
      if (before < rival.mw) needed[period] = rival.priceCents + 1;
    }
  }
  return needed;
}

/** Clears a past auction again with the ladder in its book, behind the rivals, who bid as they did. */
export function replay(trial: Trial, past: PastAuction): Replay {
  const { terms, wantedMw } = trial;
  const specification = specify({ ...past, terms, horizon: trial.delivery.horizon });
  const { delivery, isHourly, billedHours } = specification;
  const ladder = carryOver(trial.bids, trial.delivery, delivery).map((bid) => ({
    ...bid,
    participant: 'own',
  }));
  const faults = findFaults(specification, ladder);
  const own = ladder.filter((_, index) => faults[index] === null);
  const rivals = rivalsOf(past.bids);
  const clearing = clear({ ...specification, terms: { ...terms, ...UNCHECKED } }, rivals.concat(own));

  const sumOver = (bids: readonly Bid[], mwOf: (bid: Bid, index: number) => number): number[] => {
    const sums = clearing.periods.map(() => 0);
    bids.forEach((bid, index) => {
      for (const period of periodsOf(specification, bid))
        if (period < sums.length) sums[period] = at(sums, period) + mwOf(bid, index);
    });
    return sums;
  };
  // A bid that is left out still counts as made, so that it lowers the hit rate.
  const bidMw = sumOver(ladder, ({ mw }) => mw);
  const wonMw = sumOver(own, (_, index) => at(clearing.outcomes, rivals.length + index).allocatedMw);
  const needed = wantedMw === undefined ? [] : neededPrices(specification, rivals, clearing, wantedMw);
  const clock = isHourly ? marketHours(delivery.firstDay) : [];
  const hours = isHourly ? 1 : countProductHours(delivery, past.product, terms.peak);
  return {
    delivery,
    faults: faults.filter((each) => each !== null),
    periods: clearing.periods.map(({ priceCents }, period) => ({
      clockHour: clock[period]?.clockHour ?? null,
      hours,
      bidMw: at(bidMw, period),
      wonMw: at(wonMw, period),
      priceCents,
      cost: cost(priceCents, at(wonMw, period), billedHours),
      neededCents: needed[period],
    })),
  };
}
