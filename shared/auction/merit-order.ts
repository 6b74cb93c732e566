import { byReceipt, validPlaces, type Book } from './book';
import { forEachRun, sortByKey } from './counting-sort';

// Prices are sorted twelve bits at a time, the lowest first. Up to 40.95, once is enough.
const DIGIT_BITS = 12;
const HIGHEST_DIGIT = 2 ** DIGIT_BITS - 1;

function sortByPrice(places: number[], prices: Int32Array): number[] {
  let highestCents = 0;
  for (let place = 0; place < prices.length; place++)
    highestCents = Math.max(highestCents, prices[place] ?? 0);
  const digits = new Int32Array(prices.length);
  let order = places;
  for (let shift = 0; 2 ** shift <= highestCents; shift += DIGIT_BITS) {
    for (let place = 0; place < prices.length; place++)
      digits[place] = HIGHEST_DIGIT - (((prices[place] ?? 0) >> shift) & HIGHEST_DIGIT);
    order = sortByKey(order, digits, HIGHEST_DIGIT + 1);
  }
  return order;
}

// Up to here, moving each place back to its rank is faster than calling the built-in sort.
const SHORT_TIE = 64;

/** Sorts the ranks from `start` to before `end` by time stamp. Equal ones keep their order. */
function sortTie(book: Book, order: number[], start: number, end: number): void {
  const { times } = book;
  if (end - start > SHORT_TIE) {
    const tie = order.slice(start, end).sort(byReceipt(book));
    tie.forEach((place, index) => (order[start + index] = place));
    return;
  }
  for (let next = start + 1; next < end; next++) {
    const place = order[next] ?? 0;
    const time = times[place] ?? 0;
    let rank = next;
    for (; rank > start && (times[order[rank - 1] ?? 0] ?? 0) > time; rank--)
      order[rank] = order[rank - 1] ?? 0;
    order[rank] = place;
  }
}

/** The places of the valid bids: highest price first, then by receipt. */
export function meritOrder(book: Book): number[] {
  const order = sortByPrice(validPlaces(book), book.pricesCents);
  forEachRun(order, book.pricesCents, (start, end) => sortTie(book, order, start, end));
  return order;
}
