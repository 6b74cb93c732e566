import { toCents } from '../units/quantities';
import { noAwards, outcomesOf } from './clearing/awards';
import type { BookBid } from './bid';
import { splitByPeriod } from './clearing/book';
import { checkBook } from './clearing/book-rules';
import { applyDominanceCap, type Groups } from './clearing/dominance-cap';
import { meritOrder } from './clearing/merit-order';
import type { Clearing } from './outcome';
import { serveInEqualShares, serveInTurn } from './clearing/serve';
import type { Specification } from './specification';

export interface ClearingOptions {
  /** Milliseconds since 1970. Without it no bid is late. */
  readonly gate?: number;
  readonly groups?: Groups;
  /** Participants that may not bid, each with the reason. */
  readonly barred?: ReadonlyMap<string, string>;
  /** The places of the bids that were dropped at the gate for a credit limit, each with the reason. */
  readonly dropped?: ReadonlyMap<number, string>;
}

const FREE = toCents(0);

/** Clears a book of bids, given in their order of receipt. Cells, pane, command line and server all call this. */
export function clear(
  specification: Specification,
  bids: readonly BookBid[],
  { gate, groups = new Map(), barred, dropped }: ClearingOptions = {},
): Clearing {
  const { terms } = specification;
  const book = checkBook(specification, bids, gate, barred);
  for (const [place, message] of dropped ?? [])
    book.faults[place] ??= [{ code: 'beyond-credit-limit', field: 'mw', message }];
  const order = meritOrder(book);
  const awards = noAwards(book);

  if (terms.dominanceCap) {
    splitByPeriod(book, order).forEach((places, period) =>
      applyDominanceCap(book, awards, period, places, groups),
    );
  }
  if (terms.marginalRule === 'equal-split') {
    splitByPeriod(book, order).forEach((places, period) => serveInEqualShares(book, awards, period, places));
  } else {
    serveInTurn(book, awards, order);
  }

  for (const period of awards.periods) {
    if (period.allocatedMw > period.offeredMw) throw new Error('Clearing allocated more than the offer');
    if (period.requestedMw <= period.offeredMw) period.priceCents = FREE;
  }
  return { periods: awards.periods, outcomes: outcomesOf(book, awards), meritOrder: order };
}
