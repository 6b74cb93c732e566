import { toApiBid, type Ladder, type Receipt } from '../../shared/api/ladders';
import type { Problem } from '../../shared/api/problems';
import type { Bid } from '../../shared/auction/bid';
import { isReceiptFor } from '../../shared/proofs/fresh-receipt';
import { ProblemError, type Client, type Versioning } from './client';

export interface Submission extends Versioning {
  readonly auctionId: string;
  /** None withdraws the ladder. */
  readonly bids: readonly Bid[];
}

export type Answer =
  /** `isProven`: the receipt is signed, and for just the bids that were sent. */
  | { readonly kind: 'received'; readonly receipt: Receipt; readonly isProven: boolean }
  | { readonly kind: 'conflict'; readonly current: Ladder }
  | { readonly kind: 'refused'; readonly problem: Problem }
  /** The server may hold something under this key. Ask it, and use the same key until it has said. */
  | { readonly kind: 'unconfirmed' };

export function newIdempotencyKey(): string {
  // `randomUUID` exists only on HTTPS and localhost.
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Sends once. Trying again is the user's decision. */
export async function send(call: Client, { bids, ...target }: Submission): Promise<Answer> {
  try {
    const receipt =
      bids.length === 0
        ? await call('withdrawLadder', target)
        : await call('submitLadder', { ...target, body: { bids: bids.map(toApiBid) } });
    return { kind: 'received', receipt, isProven: isReceiptFor(receipt, target.auctionId, bids) };
  } catch (error) {
    if (!(error instanceof ProblemError)) return { kind: 'unconfirmed' };
    const { problem } = error;
    // A server can fail after its commit, and a reused key means that an earlier attempt did arrive.
    if (problem.status >= 500 || problem.code === 'idempotency-key-reused') return { kind: 'unconfirmed' };
    return problem.current ? { kind: 'conflict', current: problem.current } : { kind: 'refused', problem };
  }
}
