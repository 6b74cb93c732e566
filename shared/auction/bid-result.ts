import { at } from '../at';
import { NO_MONEY, type Money } from '../units/money';
import { toMw, type Cents, type Mw } from '../units/quantities';
import { bidAmount } from './amounts';
import { isBlock, type Bid, type BookBid } from './bid';
import { clear, type ClearingOptions } from './clear';
import { explain } from './explain';
import { explainFaults, type Fault, type FaultCode } from './fault';
import type { BidStatus, Clearing, OutcomeCode } from './outcome';
import type { BidReading } from './read-bid';
import type { Specification } from './specification';

/** All that a bidder is told about one bid. */
export interface BidResult {
  readonly status: BidStatus;
  readonly allocatedMw: Mw;
  /** The price of its period. A block has none of its own, nor has an invalid bid. */
  readonly clearingPriceCents: Cents | null;
  readonly amount: Money;
  readonly reasonCode: OutcomeCode | FaultCode;
  readonly reason: string;
}

function invalidResult(faults: readonly Fault[]): BidResult {
  return {
    status: 'invalid',
    allocatedMw: toMw(0),
    clearingPriceCents: null,
    amount: NO_MONEY,
    reasonCode: at(faults, 0).code,
    reason: explainFaults(faults),
  };
}

export function bidResult(
  specification: Specification,
  clearing: Clearing,
  bid: Bid,
  place: number,
): BidResult {
  const outcome = at(clearing.outcomes, place);
  if (outcome.faults) return invalidResult(outcome.faults);
  return {
    status: outcome.status,
    allocatedMw: outcome.allocatedMw,
    clearingPriceCents: isBlock(bid) ? null : at(clearing.periods, outcome.period).priceCents,
    amount: bidAmount(specification, clearing, bid, place),
    reasonCode: outcome.code,
    reason: explain(specification, clearing, bid, place),
  };
}

/** Clears the rows of a file or range. One that cannot be read is invalid by itself, and each gets a result. */
export function clearRows(
  specification: Specification,
  rows: readonly BidReading<BookBid>[],
  options?: ClearingOptions,
): { readonly clearing: Clearing; readonly results: BidResult[] } {
  const bids = rows.flatMap((row) => row.bid ?? []);
  const clearing = clear(specification, bids, options);
  let place = 0;
  const results = rows.map((row) =>
    row.bid ? bidResult(specification, clearing, row.bid, place++) : invalidResult(row.faults),
  );
  return { clearing, results };
}
