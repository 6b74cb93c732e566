import { InputError } from '../input-error';
import { MAX_BIDS_IN_LADDER } from '../limits';
import { withThousands } from '../units/quantities';
import { bidKey, bookBid, type Bid, type BookBid } from './bid';
import { findFaults } from './clearing/book-rules';
import type { Fault } from './fault';
import { readBid, type BidCells } from './read-bid';
import type { Specification } from './specification';

export interface LadderFault extends Fault {
  /** The bid's place in the ladder, from 0. */
  readonly index: number;
}

export interface LadderCheck {
  /** One for each row: its bid, or `null` if it has a fault. */
  readonly bids: readonly (Bid | null)[];
  readonly faults: readonly LadderFault[];
}

export function assertLadderSize(bidCount: number): void {
  if (bidCount <= MAX_BIDS_IN_LADDER) return;
  const [count, most] = [withThousands(bidCount), withThousands(MAX_BIDS_IN_LADDER)];
  throw new InputError('bids', `The ladder has ${count} bids. Merge or remove some: ${most} is the most`);
}

/** Checks all the bids of one participant. The sheet and the server both do, so they find the same faults. */
export function checkLadder(specification: Specification, rows: readonly BidCells[]): LadderCheck {
  assertLadderSize(rows.length);
  const readings = rows.map(readBid);
  const book: BookBid[] = [];
  for (const { bid } of readings) if (bid) book.push(bookBid(bid, ''));
  const ruleFaults = findFaults(specification, book);
  const faults: LadderFault[] = [];
  let place = 0;
  const bids = readings.map((reading, index) => {
    const own = reading.faults ?? ruleFaults[place++];
    if (!own) return reading.bid ?? null;
    for (const fault of own) faults.push({ ...fault, index });
    return null;
  });
  return { bids, faults };
}

/**
 * For each bid, the index of the same bid in another ladder, or `null`. Each is paired once; among equal
 * bids those with the same reference go together. The order of the rows plays no other part.
 */
export function matchBids(bids: readonly (Bid | null)[], others: readonly Bid[]): (number | null)[] {
  const matches = bids.map((): number | null => null);
  const free = new Map<string, number[]>();
  others.forEach((other, index) => {
    const key = bidKey(other);
    const equal = free.get(key);
    if (equal) equal.push(index);
    else free.set(key, [index]);
  });
  const equals = bids.map((bid) => (bid && free.size > 0 ? free.get(bidKey(bid)) : undefined));
  const take = (index: number, place: number): void => {
    if (place >= 0) matches[index] = equals[index]?.splice(place, 1)[0] ?? null;
  };
  bids.forEach((bid, index) => {
    const isSameNote = (other: number): boolean =>
      (others[other]?.reference ?? '') === (bid?.reference ?? '');
    take(index, equals[index]?.findIndex(isSameNote) ?? -1);
  });
  matches.forEach((match, index) => match === null && take(index, 0));
  return matches;
}

export interface LadderDifference {
  readonly added: readonly Bid[];
  readonly removed: readonly Bid[];
}

export function compareLadders(before: readonly Bid[], after: readonly Bid[]): LadderDifference {
  const matches = matchBids(after, before);
  const kept = new Set(matches);
  return {
    added: after.filter((_, index) => matches[index] === null),
    removed: before.filter((_, index) => !kept.has(index)),
  };
}
