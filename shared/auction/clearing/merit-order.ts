import { byReceipt, validPlaces, type Book } from './book';
import { sortByKey } from './counting-sort';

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

/** Sorts each run of equal prices by time stamp. Equal ones keep their order. */
function sortTies(book: Book, order: number[]): void {
  const { times, pricesCents } = book;
  // Side by side, so that moving a place back needs no look-up.
  const tieTimes = new Float64Array(SHORT_TIE);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    const priceCents = pricesCents[order[start] ?? 0];
    while (end < order.length && pricesCents[order[end] ?? 0] === priceCents) end++;
    if (end - start > SHORT_TIE) {
      const tie = order.slice(start, end).sort(byReceipt(book));
      for (let index = 0; index < tie.length; index++) order[start + index] = tie[index] ?? 0;
      continue;
    }
    for (let next = 0; next < end - start; next++) {
      const place = order[start + next] ?? 0;
      const time = times[place] ?? 0;
      let rank = next;
      for (; rank > 0 && (tieTimes[rank - 1] ?? 0) > time; rank--) {
        tieTimes[rank] = tieTimes[rank - 1] ?? 0;
        order[start + rank] = order[start + rank - 1] ?? 0;
      }
      tieTimes[rank] = time;
      order[start + rank] = place;
    }
  }
}

/** The places of the valid bids: highest price first, then by receipt. */
export function meritOrder(book: Book): number[] {
  const order = sortByPrice(validPlaces(book), book.pricesCents);
  sortTies(book, order);
  return order;
}
