import { at } from '../at';
import { toCents, toMw } from '../units/quantities';
import type { BookBid } from './bid';
import { checkBook } from './book-rules';
import { dominanceCapMw, trimToCap, type Groups } from './dominance-cap';
import { splitByPeriod } from './entry';
import { meritOrder } from './merit-order';
import type { Clearing, PeriodOutcome } from './outcome';
import { serveInEqualShares, serveInTurn } from './serve';
import type { Specification } from './specification';

export interface ClearingOptions {
  /** Milliseconds since 1970. Without it no bid is late. */
  readonly gate?: number;
  readonly groups?: Groups;
}

const NO_MW = toMw(0);
const FREE = toCents(0);

/** Clears a book of bids, given in their order of receipt. Cells, pane, command line and server all call this. */
export function clear(
  specification: Specification,
  bids: readonly BookBid[],
  { gate, groups = new Map() }: ClearingOptions = {},
): Clearing {
  const { terms } = specification;
  const book = checkBook(specification, bids, gate);
  const order = meritOrder(book);
  const periods = specification.offeredMw.map((offeredMw): PeriodOutcome => ({
    offeredMw,
    requestedMw: NO_MW,
    allocatedMw: NO_MW,
    priceCents: FREE,
    capMw: null,
  }));

  if (terms.dominanceCap) {
    splitByPeriod(book, order, periods.length).forEach((present, period) => {
      const figures = at(periods, period);
      figures.capMw = dominanceCapMw(terms, figures.offeredMw, book, present);
      if (figures.capMw !== null) trimToCap(book, present, figures.capMw, groups);
    });
  }
  if (terms.marginalRule === 'equal-split') {
    splitByPeriod(book, order, periods.length).forEach((present, period) =>
      serveInEqualShares(periods, period, book, present),
    );
  } else {
    serveInTurn(terms, periods, book, order);
  }

  for (const period of periods) {
    if (period.allocatedMw > period.offeredMw) throw new Error('Clearing allocated more than the offer');
    if (period.requestedMw <= period.offeredMw) period.priceCents = FREE;
  }
  return { periods, outcomes: book.entries, meritOrder: order };
}
