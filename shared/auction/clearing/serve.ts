import { award, leftIn, type Awards } from './awards';
import { figureAt, periodsAt, SEVERAL, type Book } from './book';
import { forEachRun } from './counting-sort';
import type { OutcomeCode } from '../outcome';

/** Of a block's hours, the first with the least left. */
function tightestOf(awards: Awards, periods: readonly number[]): number {
  let tightest = periods[0] ?? 0;
  for (const period of periods) if (leftIn(awards, period) < leftIn(awards, tightest)) tightest = period;
  return tightest;
}

/** Serves each bid in turn from what is left. */
export function serveInTurn(book: Book, awards: Awards, meritOrder: readonly number[]): void {
  const stopsAtMisfit = book.specification.terms.marginalRule === 'stop';
  const hasEnded = awards.periods.map(() => false);
  for (let rank = 0; rank < meritOrder.length; rank++) {
    const place = meritOrder[rank] ?? 0;
    const onlyPeriod = figureAt(book.onlyPeriods, place);
    const period = onlyPeriod === SEVERAL ? tightestOf(awards, periodsAt(book, place)) : onlyPeriod;
    const leftMw = leftIn(awards, period);
    const mw = figureAt(awards.rankedMw, place);
    awards.decidingPeriods[place] = period;
    awards.leftMw[place] = leftMw;

    let code: OutcomeCode = 'reduced-to-rest';
    if (mw === 0) code = 'trimmed-by-cap';
    else if (hasEnded[period]) code = 'auction-ended';
    else if (mw <= leftMw) code = 'served';
    else if (leftMw === 0) code = 'nothing-left';
    else if (book.bids[place]?.allOrNothing) code = 'all-or-nothing-passed-over';
    else if (stopsAtMisfit) code = 'did-not-fit';

    if (code === 'did-not-fit') hasEnded[period] = true;
    const isServed = code === 'served' || code === 'reduced-to-rest';
    award(book, awards, place, code, isServed ? Math.min(mw, leftMw) : 0);
  }
}

/** The most that any one of these bids gets of `leftMw`, when what the small ones leave is shared again. */
function equalShareMw({ rankedMw }: Awards, tie: readonly number[], leftMw: number): number {
  if (leftMw === 0) return 0;
  if (tie.reduce((sum, place) => sum + figureAt(rankedMw, place), 0) <= leftMw) return Infinity;
  let restMw = leftMw;
  let waiting = tie.length;
  for (const requestMw of Int32Array.from(tie, (place) => figureAt(rankedMw, place)).sort()) {
    if (requestMw * waiting > restMw) break;
    restMw -= requestMw;
    waiting -= 1;
  }
  return Math.floor(restMw / waiting);
}

/** Serves one period price by price. The bids at the margin share equally, and what rounding leaves stays unsold. */
export function serveInEqualShares(
  book: Book,
  awards: Awards,
  period: number,
  meritOrder: readonly number[],
): void {
  let hasEnded = false;
  forEachRun(meritOrder, book.pricesCents, (start, end) => {
    const tie = meritOrder.slice(start, end);
    const leftMw = hasEnded ? 0 : leftIn(awards, period);
    const shareMw = equalShareMw(awards, tie, leftMw);
    hasEnded = shareMw !== Infinity;
    for (const place of tie) {
      const mw = figureAt(awards.rankedMw, place);
      awards.decidingPeriods[place] = period;
      awards.leftMw[place] = leftMw;
      awards.sharedBy[place] = tie.length;
      if (mw <= shareMw) award(book, awards, place, 'served', mw);
      else if (leftMw === 0) award(book, awards, place, 'nothing-left', 0);
      else award(book, awards, place, tie.length > 1 ? 'shared-equally' : 'reduced-to-rest', shareMw);
    }
  });
}
