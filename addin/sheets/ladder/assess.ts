import type { Auction } from '../../../shared/api/auctions';
import { fromApiBid, type Ladder } from '../../../shared/api/ladders';
import type { Problem } from '../../../shared/api/problems';
import type { Award, ClearedBid, Result } from '../../../shared/api/results';
import { at } from '../../../shared/at';
import { worstCaseCost } from '../../../shared/auction/amounts';
import type { Bid } from '../../../shared/auction/bid';
import type { Fault } from '../../../shared/auction/fault';
import type { BidResult } from '../../../shared/auction/bid-result';
import {
  checkLadder,
  compareLadders,
  matchBids,
  type LadderDifference,
} from '../../../shared/auction/ladder';
import { previewLadder, type Preview } from '../../../shared/auction/preview';
import { readBid } from '../../../shared/auction/read-bid';
import type { Specification } from '../../../shared/auction/specification';
import { ceilingFor, isLimitFault, withinLimits, type BidLimit } from '../../../shared/guards/limits';
import type { Money } from '../../../shared/units/money';
import type { Rivals } from '../rivals/layout';
import type { CellFault } from '../parts/table';
import { cellOf, type LadderTable, type Slot } from './read';

export interface Refusal {
  readonly bids: readonly Bid[];
  readonly problem: Problem;
}

/** What is known of the server's side. A part is missing while it is unknown or does not exist yet. */
export interface ServerSide {
  readonly auction: Auction;
  readonly ladder?: Ladder;
  readonly limits?: readonly BidLimit[];
  readonly result?: Result;
  readonly award?: Award;
  readonly refusal?: Refusal;
  /** The server's latest restore. It is asked for only when the sheet is ahead of the server. */
  readonly restoredAt?: string;
  /** The version that the sheet grew from, if that restore has lost it. */
  readonly lostVersion?: number;
}

export type BidState =
  | 'invalid'
  | 'draft'
  | 'submitted'
  /** It binds, but the offer has fallen below it since. */
  | 'above-offer'
  /** It binds, but the company's own limit has been lowered since. */
  | 'above-limit'
  | 'changed-since'
  | 'refused'
  | 'not-submitted'
  | 'cleared'
  /** The auction is cancelled. */
  | 'void'
  /** The server has not been reached yet. */
  | 'unknown';

export interface AssessedBid {
  readonly slot: Slot;
  readonly state: BidState;
  readonly faults: readonly (Fault & CellFault)[];
  /** Why the server refused it. */
  readonly refusal?: string;
  readonly preview?: BidResult;
  readonly cleared?: ClearedBid;
}

/** A ladder sheet, held against the rules, the assumed rivals and the server. */
export interface Assessment {
  readonly server: ServerSide;
  readonly specification: Specification;
  readonly rows: readonly AssessedBid[];
  /** The valid ones, in the sheet's order. */
  readonly bids: readonly Bid[];
  readonly faults: readonly CellFault[];
  readonly hiddenBids: number;
  readonly worstCase: Money;
  readonly preview: Preview;
  readonly rivals: Rivals;
  /** From the version that binds to the sheet; `null` while that version is unknown. */
  readonly difference: LadderDifference | null;
}

export function isPastGate({ status }: Auction): boolean {
  return status !== 'draft' && status !== 'announced' && status !== 'open';
}

/** Whether the sheet holds just the bids that bind, and nothing else. */
export function isInStep({ difference, rows }: Assessment): boolean {
  return (
    difference?.added.length === 0 &&
    difference.removed.length === 0 &&
    !rows.some(({ state }) => state === 'invalid')
  );
}

/** Whether the sheet holds something that the server does not. */
export function hasUnsentDraft(assessment: Assessment): boolean {
  return assessment.rows.length > 0 && !isInStep(assessment);
}

function stateOffServer({ auction, ladder }: ServerSide, wasRefused: boolean): BidState {
  if (!ladder) return 'unknown';
  if (wasRefused) return 'refused';
  if (isPastGate(auction)) return 'not-submitted';
  return ladder.bids.length > 0 ? 'changed-since' : 'draft';
}

function refusalOf({ problem }: Refusal, index: number): string {
  const own = problem.faults?.filter((fault) => fault.index === index).map((fault) => fault.message);
  if (!own) return problem.detail;
  return own.length > 0
    ? own.join('. ')
    : 'Other bids have faults, and a ladder is taken whole or not at all';
}

export function assess(
  specification: Specification,
  sheet: LadderTable,
  rivals: Rivals,
  server: ServerSide,
): Assessment {
  const { ladder, award, refusal } = server;
  const cells = sheet.slots.map((slot) => slot.cells);
  const ceiling = ceilingFor(isPastGate(server.auction) ? [] : (server.limits ?? []), server.auction);
  const check = withinLimits(specification, checkLadder(specification, cells), ceiling);
  const bids = check.bids.filter((bid) => bid !== null);
  const preview = previewLadder(specification, bids, rivals.bids);
  const binding = (award ?? ladder)?.bids.map(fromApiBid);
  // By what the cells say: a bid that was sent stays sent when the offer falls below it.
  const written = sheet.slots.map((slot) => readBid(slot.cells).bid ?? null);
  const onServer = matchBids(written, binding ?? []);
  const countedBids = written.filter(
    (bid, index): bid is Bid => bid !== null && (check.bids[index] !== null || onServer[index] !== null),
  );
  const inRefusal = matchBids(check.bids, refusal?.bids ?? []);
  const faultsBySlot = sheet.slots.map((): (Fault & CellFault)[] => []);
  for (const { index, ...fault } of check.faults) {
    at(faultsBySlot, index).push({ ...fault, cell: cellOf(sheet, at(sheet.slots, index), fault.field) });
  }

  let validSoFar = 0;
  const rows = sheet.slots.map((slot, index): AssessedBid => {
    const faults = at(faultsBySlot, index);
    if (server.auction.status === 'cancelled') return { slot, faults: [], state: 'void' };
    const match = onServer[index] ?? null;
    const cleared = award && match !== null ? at(award.bids, match) : undefined;
    if (match !== null && faults.some(isLimitFault)) return { slot, faults, state: 'above-limit' };
    if (faults.length > 0)
      return cleared
        ? { slot, faults, state: 'cleared', cleared }
        : { slot, faults, state: match === null ? 'invalid' : 'above-offer' };
    const previewed = at(preview.results, validSoFar++);
    const valid = { slot, faults, preview: specification.offerStatus === 'none' ? undefined : previewed };
    const refused = inRefusal[index] ?? null;
    if (match !== null) return { ...valid, state: cleared ? 'cleared' : 'submitted', cleared };
    const why = refusal && refused !== null ? refusalOf(refusal, refused) : undefined;
    return { ...valid, state: stateOffServer(server, why !== undefined), refusal: why };
  });

  return {
    server,
    specification,
    rows,
    bids,
    faults: faultsBySlot.flat(),
    hiddenBids: sheet.slots.filter((slot) => sheet.table.content.hiddenRows.has(slot.row)).length,
    worstCase: worstCaseCost(specification, countedBids),
    preview,
    rivals,
    difference: binding ? compareLadders(binding, countedBids) : null,
  };
}
