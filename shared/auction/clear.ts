import { at } from '../at';
import { toCents, toMw, type Mw } from '../units/quantities';
import { periodsOf, type BookBid } from './bid';
import { findFaults } from './book-rules';
import { dominanceCapMw, trimToCap, type Groups } from './dominance-cap';
import type { Fault } from './fault';
import { meritOrder } from './merit-order';
import type { Clearing, Outcome } from './outcome';
import { serveInEqualShares, serveInTurn, type Book } from './serve';
import type { Specification } from './specification';

export interface ClearingOptions {
  /** Milliseconds since 1970. Without it no bid is late. */
  readonly gate?: number;
  readonly groups?: Groups;
}

const NO_MW = toMw(0);
const FREE = toCents(0);

/** Every outcome begins as that of an invalid bid; serving decides the valid ones. */
function undecided(bid: BookBid, faults: readonly Fault[] | null): Outcome {
  return {
    status: 'invalid',
    code: 'invalid',
    rankedMw: faults ? NO_MW : bid.mw,
    allocatedMw: NO_MW,
    period: 0,
    leftMw: NO_MW,
    sharedBy: 1,
    faults,
  };
}

function splitByPeriod({ specification, bids, periods }: Book, order: readonly number[]): number[][] {
  const byPeriod = periods.map((): number[] => []);
  for (const place of order) {
    for (const period of periodsOf(specification, at(bids, place))) at(byPeriod, period).push(place);
  }
  return byPeriod;
}

function applyDominanceCap(book: Book, period: number, order: readonly number[], groups: Groups): void {
  const ranked = order.map((place) => at(book.bids, place));
  const capMw = dominanceCapMw(book.specification, period, ranked);
  if (capMw === null) return;
  at(book.periods, period).capMw = capMw;
  trimToCap(ranked, capMw, groups).forEach((keptMw, rank) => {
    at(book.outcomes, at(order, rank)).rankedMw = toMw(keptMw);
  });
}

function addUpRequests({ specification, bids, outcomes, periods }: Book): void {
  outcomes.forEach(({ rankedMw }, place) => {
    if (rankedMw === 0) return;
    for (const period of periodsOf(specification, at(bids, place))) {
      const figures = at(periods, period);
      figures.requestedMw = (figures.requestedMw + rankedMw) as Mw;
    }
  });
}

/** Clears a book of bids, given in their order of receipt. Cells, pane, command line and server all call this. */
export function clear(
  specification: Specification,
  bids: readonly BookBid[],
  { gate, groups = new Map() }: ClearingOptions = {},
): Clearing {
  const { terms } = specification;
  const faults = findFaults(specification, bids, gate);
  const book: Book = {
    specification,
    bids,
    outcomes: bids.map((bid, place) => undecided(bid, faults[place] ?? null)),
    periods: specification.offeredMw.map((offeredMw) => ({
      offeredMw,
      requestedMw: NO_MW,
      allocatedMw: NO_MW,
      priceCents: FREE,
      capMw: null,
    })),
  };

  const valid: number[] = [];
  faults.forEach((fault, place) => fault ?? valid.push(place));
  const order = meritOrder(bids, valid);

  if (terms.dominanceCap) {
    splitByPeriod(book, order).forEach((places, period) => applyDominanceCap(book, period, places, groups));
  }
  addUpRequests(book);
  if (terms.marginalRule === 'equal-split') {
    splitByPeriod(book, order).forEach((places, period) => serveInEqualShares(book, period, places));
  } else {
    serveInTurn(book, order);
  }

  for (const period of book.periods) {
    if (period.allocatedMw > period.offeredMw) throw new Error('Clearing allocated more than the offer');
    if (period.requestedMw <= period.offeredMw) period.priceCents = FREE;
  }
  return { periods: book.periods, outcomes: book.outcomes, meritOrder: order };
}
