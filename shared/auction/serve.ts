import { at } from '../at';
import type { Mw } from '../units/quantities';
import { periodsOf, type BookBid } from './bid';
import type { Outcome, OutcomeCode, PeriodOutcome } from './outcome';
import type { Specification } from './specification';

/** A clearing under way. Serving fills in the outcomes, and leaves in each period the price of its last winner. */
export interface Book {
  readonly specification: Specification;
  readonly bids: readonly BookBid[];
  readonly outcomes: readonly Outcome[];
  readonly periods: readonly PeriodOutcome[];
}

function leftIn(book: Book, period: number): Mw {
  const { offeredMw, allocatedMw } = at(book.periods, period);
  return (offeredMw - allocatedMw) as Mw;
}

function decide(book: Book, place: number, code: OutcomeCode, mw: number): void {
  const bid = at(book.bids, place);
  const outcome = at(book.outcomes, place);
  const isTrimmed = code === 'served' && mw < bid.mw;
  outcome.code = isTrimmed ? 'trimmed-by-cap' : code;
  outcome.status = mw === bid.mw ? 'accepted' : mw > 0 ? 'reduced' : 'unsuccessful';
  outcome.allocatedMw = mw as Mw;
  // A share that is rounded down to nothing still sets the price.
  if (mw === 0 && code !== 'shared-equally') return;
  for (const period of periodsOf(book.specification, bid)) {
    const figures = at(book.periods, period);
    figures.allocatedMw = (figures.allocatedMw + mw) as Mw;
    figures.priceCents = bid.priceCents;
  }
}

/** Serves each bid in turn from what is left. */
export function serveInTurn(book: Book, meritOrder: readonly number[]): void {
  const stopsAtMisfit = book.specification.terms.marginalRule === 'stop';
  const hasEnded = book.periods.map(() => false);
  for (const place of meritOrder) {
    const bid = at(book.bids, place);
    const outcome = at(book.outcomes, place);
    const periods = periodsOf(book.specification, bid);
    let tightest = at(periods, 0);
    for (const period of periods) if (leftIn(book, period) < leftIn(book, tightest)) tightest = period;
    const leftMw = leftIn(book, tightest);
    outcome.period = tightest;
    outcome.leftMw = leftMw;

    if (outcome.rankedMw === 0) decide(book, place, 'trimmed-by-cap', 0);
    else if (hasEnded[tightest]) decide(book, place, 'auction-ended', 0);
    else if (outcome.rankedMw <= leftMw) decide(book, place, 'served', outcome.rankedMw);
    else if (leftMw === 0) decide(book, place, 'nothing-left', 0);
    else if (bid.allOrNothing) decide(book, place, 'all-or-nothing-passed-over', 0);
    else if (!stopsAtMisfit) decide(book, place, 'reduced-to-rest', leftMw);
    else {
      decide(book, place, 'did-not-fit', 0);
      hasEnded[tightest] = true;
    }
  }
}

/** The most that any one of these requests gets of `leftMw`, when what the small ones leave is shared again. */
function equalShareMw(requestsMw: readonly number[], leftMw: number): number {
  let restMw = leftMw;
  let waiting = requestsMw.length;
  for (const requestMw of Float64Array.from(requestsMw).sort()) {
    if (requestMw * waiting > restMw) return Math.floor(restMw / waiting);
    restMw -= requestMw;
    waiting -= 1;
  }
  return Infinity;
}

/** Serves the bids of one period and price. Returns whether all of them fitted. */
function serveLevel(book: Book, period: number, level: readonly number[], leftMw: Mw): boolean {
  const requestsMw = level.map((place) => at(book.outcomes, place).rankedMw);
  const shareMw = leftMw === 0 ? 0 : equalShareMw(requestsMw, leftMw);
  for (const place of level) {
    const outcome = at(book.outcomes, place);
    outcome.period = period;
    outcome.leftMw = leftMw;
    outcome.sharedBy = level.length;
    if (outcome.rankedMw <= shareMw) decide(book, place, 'served', outcome.rankedMw);
    else if (leftMw === 0) decide(book, place, 'nothing-left', 0);
    else decide(book, place, level.length > 1 ? 'shared-equally' : 'reduced-to-rest', shareMw);
  }
  return shareMw === Infinity;
}

/** Serves one period price by price. The bids at the margin share equally, and what rounding leaves stays unsold. */
export function serveInEqualShares(book: Book, period: number, meritOrder: readonly number[]): void {
  let hasEnded = false;
  let level: number[] = [];
  meritOrder.forEach((place, rank) => {
    level.push(place);
    const next = meritOrder[rank + 1];
    if (next !== undefined && at(book.bids, next).priceCents === at(book.bids, place).priceCents) return;
    hasEnded = !serveLevel(book, period, level, hasEnded ? (0 as Mw) : leftIn(book, period));
    level = [];
  });
}
