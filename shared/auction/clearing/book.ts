import { at } from '../../at';
import { isBlock, periodsOf, SINGLE_PERIODS, type BookBid } from '../bid';
import { bidFaults } from '../bid-rules';
import type { Fault } from '../fault';
import type { Specification } from '../specification';

/**
 * The bids of an auction, with their figures in columns: a place is an index into each. A long book clears
 * several times as fast in columns as in objects, which must be fetched from all over memory and collected.
 */
export interface Book {
  readonly specification: Specification;
  readonly bids: readonly BookBid[];
  readonly faults: (readonly Fault[] | null)[];
  readonly mw: Int32Array;
  readonly pricesCents: Int32Array;
  readonly times: Float64Array;
  /** The period of each valid bid that has exactly one. */
  readonly onlyPeriods: Int32Array;
}

export const SEVERAL = -1;

function onlyPeriodOf(specification: Specification, bid: BookBid): number {
  if (!isBlock(bid)) return (bid.hour ?? 1) - 1;
  const periods = periodsOf(specification, bid);
  return periods.length === 1 ? (periods[0] ?? SEVERAL) : SEVERAL;
}

/** Finds the faults that each bid has by itself. */
export function openBook(specification: Specification, bids: readonly BookBid[], gate?: number): Book {
  const mw = new Int32Array(bids.length);
  const pricesCents = new Int32Array(bids.length);
  const times = new Float64Array(bids.length);
  const onlyPeriods = new Int32Array(bids.length);
  const faults = bids.map((bid, place) => {
    mw[place] = bid.mw;
    pricesCents[place] = bid.priceCents;
    times[place] = bid.receivedAt ?? 0;
    onlyPeriods[place] = onlyPeriodOf(specification, bid);
    return bidFaults(specification, bid, gate);
  });
  return { specification, bids, faults, mw, pricesCents, times, onlyPeriods };
}

/** Not `at`: a helper that sees every kind of list is several times as slow in the loops of the clearing. */
export function figureAt(column: Int32Array, place: number): number {
  return column[place] ?? 0;
}

/** The periods that the valid bid at a place covers. */
export function periodsAt({ specification, bids, onlyPeriods }: Book, place: number): readonly number[] {
  const period = figureAt(onlyPeriods, place);
  return period === SEVERAL ? periodsOf(specification, at(bids, place)) : (SINGLE_PERIODS[period] ?? []);
}

/** Compares two places: by time stamp, then by the book's own order. */
export function byReceipt({ times }: Book): (first: number, second: number) => number {
  return (first, second) => (times[first] ?? 0) - (times[second] ?? 0) || first - second;
}

/** For each period, the places whose bids cover it, in the order given. */
export function splitByPeriod(book: Book, places: readonly number[]): (readonly number[])[] {
  if (!book.specification.isHourly) return [places];
  const byPeriod = book.specification.offeredMw.map((): number[] => []);
  for (const place of places) for (const period of periodsAt(book, place)) byPeriod[period]?.push(place);
  return byPeriod;
}

export function validPlaces({ faults }: Book): number[] {
  const places = new Array<number>(faults.length);
  let count = 0;
  for (let place = 0; place < faults.length; place++) if (faults[place] === null) places[count++] = place;
  places.length = count;
  return places;
}

/** The participants of a book, and for each place the index of its own among them. */
export function numberParticipants({ bids }: Book): { names: string[]; numbers: Int32Array } {
  const known = new Map<string, number>();
  const numbers = new Int32Array(bids.length);
  bids.forEach(({ participant }, place) => {
    const number = known.get(participant) ?? known.size;
    if (number === known.size) known.set(participant, number);
    numbers[place] = number;
  });
  return { names: [...known.keys()], numbers };
}
