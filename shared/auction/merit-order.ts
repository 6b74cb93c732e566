import { at } from '../at';
import { MAX_PRICE_CENTS } from '../limits';
import type { BookBid } from './bid';

/** Compares two places in the book: by time stamp, then by the book's own order. */
export function byReceipt(bids: readonly BookBid[]): (first: number, second: number) => number {
  return (first, second) =>
    (at(bids, first).receivedAt ?? 0) - (at(bids, second).receivedAt ?? 0) || first - second;
}

// A price needs 24 bits, so a double holds it together with any place below this.
const PLACES = 2 ** 28;

/** Sorts places in the book: highest price first, then by receipt. */
export function meritOrder(bids: readonly BookBid[], places: readonly number[]): number[] {
  // A typed array sorts without calling back, several times as fast as a comparison of objects.
  const keys = new Float64Array(places.length);
  places.forEach((place, index) => {
    keys[index] = (MAX_PRICE_CENTS - at(bids, place).priceCents) * PLACES + place;
  });
  keys.sort();

  const compare = byReceipt(bids);
  const order: number[] = [];
  for (let next = 0; next < keys.length; ) {
    const levelStart = Math.floor((keys[next] ?? 0) / PLACES) * PLACES;
    const tied: number[] = [];
    for (; (keys[next] ?? Infinity) < levelStart + PLACES; next++) tied.push((keys[next] ?? 0) - levelStart);
    for (const place of tied.length > 1 ? tied.sort(compare) : tied) order.push(place);
  }
  return order;
}
