import { InputError } from '../input-error';
import { MAX_BIDS_IN_LADDER } from '../limits';
import { withThousands } from '../units/quantities';
import { bidKey, type Bid } from './bid';
import { findFaults } from './book-rules';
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
  const book = readings.flatMap(({ bid }) => (bid ? { ...bid, participant: '' } : []));
  const ruleFaults = findFaults(specification, book);
  let place = 0;
  const faultsByRow = readings.map((reading) => reading.faults ?? ruleFaults[place++] ?? []);
  return {
    bids: readings.map(({ bid }, index) => (bid && faultsByRow[index]?.length === 0 ? bid : null)),
    faults: faultsByRow.flatMap((faults, index) => faults.map((fault) => ({ ...fault, index }))),
  };
}

/**
 * For each bid, the index of the same bid in another ladder, or `null`. Each is paired once; among equal
 * bids those with the same reference go together. The order of the rows plays no other part.
 */
export function matchBids(bids: readonly (Bid | null)[], others: readonly Bid[]): (number | null)[] {
  const matches = bids.map((): number | null => null);
  const taken = new Set<number>();
  for (const keyOf of [(bid: Bid) => `${bidKey(bid)}|${bid.reference ?? ''}`, bidKey]) {
    const free = new Map<string, number[]>();
    others.forEach((other, index) => {
      if (taken.has(index)) return;
      const equal = free.get(keyOf(other));
      if (equal) equal.push(index);
      else free.set(keyOf(other), [index]);
    });
    bids.forEach((bid, index) => {
      const match = bid && matches[index] === null ? free.get(keyOf(bid))?.shift() : undefined;
      if (match === undefined) return;
      matches[index] = match;
      taken.add(match);
    });
  }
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
