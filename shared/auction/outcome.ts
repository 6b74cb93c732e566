import type { Cents, Mw } from '../units/quantities';
import type { Fault } from './fault';

export const BID_STATUSES = ['accepted', 'reduced', 'unsuccessful', 'invalid'] as const;
export type BidStatus = (typeof BID_STATUSES)[number];

/** What the clearing did with a bid. */
export const OUTCOME_CODES = [
  'invalid',
  'served',
  'trimmed-by-cap',
  'reduced-to-rest',
  'shared-equally',
  'nothing-left',
  'all-or-nothing-passed-over',
  'did-not-fit',
  'auction-ended',
] as const;
export type OutcomeCode = (typeof OUTCOME_CODES)[number];

export interface Outcome {
  status: BidStatus;
  code: OutcomeCode;
  /** What the bid asks for once a cap has trimmed it; 0 if it is invalid. */
  rankedMw: Mw;
  /** In each of its periods. */
  allocatedMw: Mw;
  /** The period that decided it: of a block's hours, the one with the least left. */
  period: number;
  /** What was left in that period when its turn came. */
  leftMw: Mw;
  /** How many bids shared what was left, itself included. */
  sharedBy: number;
  faults: readonly Fault[] | null;
}

export interface PeriodOutcome {
  readonly offeredMw: Mw;
  /** Valid bids only, after any trimming. */
  requestedMw: Mw;
  allocatedMw: Mw;
  priceCents: Cents;
  /** The dominance cap, where one applied. */
  capMw: Mw | null;
}

export interface Clearing {
  readonly periods: readonly Readonly<PeriodOutcome>[];
  /** One for each bid, in the book's order. */
  readonly outcomes: readonly Readonly<Outcome>[];
  /** The places in the book of the valid bids, best first. */
  readonly meritOrder: readonly number[];
}
