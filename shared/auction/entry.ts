import { toMw, type Cents, type Mw } from '../units/quantities';
import type { BookBid } from './bid';
import type { Fault } from './fault';
import type { BidStatus, Outcome, OutcomeCode } from './outcome';

const NO_MW = toMw(0);

/**
 * A bid on its way through the clearing. It begins with the outcome of an invalid bid, and serving decides
 * the valid ones. It holds all that serving reads, since in a long book the time goes into fetching objects.
 */
export class Entry implements Outcome {
  status: BidStatus = 'invalid';
  code: OutcomeCode = 'invalid';
  rankedMw = NO_MW;
  allocatedMw = NO_MW;
  period = 0;
  leftMw = NO_MW;
  sharedBy = 1;
  readonly bidMw: Mw = NO_MW;
  readonly priceCents = 0 as Cents;
  readonly allOrNothing: boolean = false;

  constructor(
    bid: BookBid,
    readonly periods: readonly number[],
    public faults: readonly Fault[] | null,
  ) {
    this.bidMw = bid.mw;
    this.priceCents = bid.priceCents;
    this.allOrNothing = bid.allOrNothing === true;
    if (!faults) this.rankedMw = bid.mw;
  }

  refuse(fault: Fault): void {
    this.faults = [fault];
    this.rankedMw = NO_MW;
  }
}

/** The bids of an auction and their entries. A place is an index into both. */
export interface Book {
  readonly bids: readonly BookBid[];
  readonly entries: readonly Entry[];
}

// Not `at`: a helper that sees every kind of list is several times as slow in the loops of the clearing.
export function entryAt({ entries }: Book, place: number): Entry {
  const entry = entries[place];
  if (!entry) throw new RangeError(`The book has no place ${place}`);
  return entry;
}

/** For each of so many periods, the places whose bids cover it, in the order given. */
export function splitByPeriod(book: Book, places: readonly number[], periods: number): (readonly number[])[] {
  if (periods === 1) return [places];
  const byPeriod = Array.from({ length: periods }, (): number[] => []);
  for (const place of places)
    for (const period of entryAt(book, place).periods) byPeriod[period]?.push(place);
  return byPeriod;
}

export function validPlaces({ entries }: Book): number[] {
  const places = new Array<number>(entries.length);
  let count = 0;
  entries.forEach(({ faults }, place) => {
    if (!faults) places[count++] = place;
  });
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
