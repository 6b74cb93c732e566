import type { BookBid } from './bid';
import { forEachRun, sortByKey } from './counting-sort';
import { validPlaces, type Book } from './entry';

/** Compares two places in the book: by time stamp, then by the book's own order. */
export function byReceipt(bids: readonly BookBid[]): (first: number, second: number) => number {
  return (first, second) =>
    (bids[first]?.receivedAt ?? 0) - (bids[second]?.receivedAt ?? 0) || first - second;
}

// Prices are sorted twelve bits at a time, the lowest first. Up to 40.95, once is enough.
const DIGIT_BITS = 12;
const HIGHEST_DIGIT = 2 ** DIGIT_BITS - 1;

function sortByPrice(places: number[], prices: Int32Array, highestCents: number): number[] {
  const digits = new Int32Array(prices.length);
  let order = places;
  for (let shift = 0; 2 ** shift <= highestCents; shift += DIGIT_BITS) {
    for (const place of places)
      digits[place] = HIGHEST_DIGIT - (((prices[place] ?? 0) >> shift) & HIGHEST_DIGIT);
    order = sortByKey(order, digits, HIGHEST_DIGIT + 1);
  }
  return order;
}

// Up to here, moving each place back to its rank is faster than calling the built-in sort.
const SHORT_TIE = 64;

/** Sorts the ranks from `start` to before `end` by time stamp. Equal ones keep their order. */
function sortTie(order: number[], start: number, end: number, times: Float64Array): void {
  if (end - start > SHORT_TIE) {
    const tie = order.slice(start, end).sort((first, second) => (times[first] ?? 0) - (times[second] ?? 0));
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
  const prices = new Int32Array(book.bids.length);
  const times = new Float64Array(book.bids.length);
  let highestCents = 0;
  book.bids.forEach(({ priceCents, receivedAt }, place) => {
    prices[place] = priceCents;
    times[place] = receivedAt ?? 0;
    if (priceCents > highestCents) highestCents = priceCents;
  });
  const order = sortByPrice(validPlaces(book), prices, highestCents);
  forEachRun(order, prices, (start, end) => sortTie(order, start, end, times));
  return order;
}
