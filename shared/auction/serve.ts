import type { Terms } from '../rulebooks/terms';
import type { Mw } from '../units/quantities';
import { entryAt, type Book, type Entry } from './entry';
import type { OutcomeCode, PeriodOutcome } from './outcome';

/** Serving adds up each period's requests and awards, and leaves in it the price of its last winner. */
type Periods = readonly PeriodOutcome[];

function figuresOf(periods: Periods, period: number): PeriodOutcome {
  const figures = periods[period];
  if (!figures) throw new RangeError(`The auction has no period ${period}`);
  return figures;
}

function leftIn(periods: Periods, period: number): Mw {
  const { offeredMw, allocatedMw } = figuresOf(periods, period);
  return (offeredMw - allocatedMw) as Mw;
}

function decide(periods: Periods, entry: Entry, code: OutcomeCode, mw: number): void {
  const isInFull = mw > 0 && mw === entry.bidMw;
  entry.code = code === 'served' && !isInFull ? 'trimmed-by-cap' : code;
  entry.status = isInFull ? 'accepted' : mw > 0 ? 'reduced' : 'unsuccessful';
  entry.allocatedMw = mw as Mw;
  // A share that is rounded down to nothing still sets the price.
  const setsPrice = mw > 0 || code === 'shared-equally';
  for (const period of entry.periods) {
    const figures = figuresOf(periods, period);
    figures.requestedMw = (figures.requestedMw + entry.rankedMw) as Mw;
    figures.allocatedMw = (figures.allocatedMw + mw) as Mw;
    if (setsPrice) figures.priceCents = entry.priceCents;
  }
}

/** Serves each bid in turn from what is left. */
export function serveInTurn(terms: Terms, periods: Periods, book: Book, meritOrder: readonly number[]): void {
  const stopsAtMisfit = terms.marginalRule === 'stop';
  const hasEnded = periods.map(() => false);
  for (const place of meritOrder) {
    const entry = entryAt(book, place);
    let tightest = entry.periods[0] ?? 0;
    if (entry.periods.length > 1) {
      for (const period of entry.periods)
        if (leftIn(periods, period) < leftIn(periods, tightest)) tightest = period;
    }
    const leftMw = leftIn(periods, tightest);
    entry.period = tightest;
    entry.leftMw = leftMw;

    let code: OutcomeCode = 'reduced-to-rest';
    if (entry.rankedMw === 0) code = 'trimmed-by-cap';
    else if (hasEnded[tightest]) code = 'auction-ended';
    else if (entry.rankedMw <= leftMw) code = 'served';
    else if (leftMw === 0) code = 'nothing-left';
    else if (entry.allOrNothing) code = 'all-or-nothing-passed-over';
    else if (stopsAtMisfit) code = 'did-not-fit';

    if (code === 'did-not-fit') hasEnded[tightest] = true;
    const isServed = code === 'served' || code === 'reduced-to-rest';
    decide(periods, entry, code, isServed ? Math.min(entry.rankedMw, leftMw) : 0);
  }
}

/** The most that any one of these bids gets of `leftMw`, when what the small ones leave is shared again. */
function equalShareMw(tie: readonly Entry[], leftMw: number): number {
  if (leftMw === 0) return 0;
  if (tie.reduce((sum, { rankedMw }) => sum + rankedMw, 0) <= leftMw) return Infinity;
  let restMw = leftMw;
  let waiting = tie.length;
  for (const requestMw of Float64Array.from(tie, ({ rankedMw }) => rankedMw).sort()) {
    if (requestMw * waiting > restMw) break;
    restMw -= requestMw;
    waiting -= 1;
  }
  return Math.floor(restMw / waiting);
}

/** Serves the bids of one period and price. Returns whether all of them fitted. */
function serveTie(periods: Periods, period: number, tie: readonly Entry[], leftMw: Mw): boolean {
  const shareMw = equalShareMw(tie, leftMw);
  for (const entry of tie) {
    entry.period = period;
    entry.leftMw = leftMw;
    entry.sharedBy = tie.length;
    if (entry.rankedMw <= shareMw) decide(periods, entry, 'served', entry.rankedMw);
    else if (leftMw === 0) decide(periods, entry, 'nothing-left', 0);
    else decide(periods, entry, tie.length > 1 ? 'shared-equally' : 'reduced-to-rest', shareMw);
  }
  return shareMw === Infinity;
}

/** Serves one period price by price. The bids at the margin share equally, and what rounding leaves stays unsold. */
export function serveInEqualShares(
  periods: Periods,
  period: number,
  book: Book,
  meritOrder: readonly number[],
): void {
  const ranked = meritOrder.map((place) => entryAt(book, place));
  let hasEnded = false;
  for (let start = 0, end = 1; end <= ranked.length; end++) {
    if (end < ranked.length && ranked[end]?.priceCents === ranked[start]?.priceCents) continue;
    const leftMw: Mw = hasEnded ? (0 as Mw) : leftIn(periods, period);
    hasEnded = !serveTie(periods, period, ranked.slice(start, end), leftMw);
    start = end;
  }
}
