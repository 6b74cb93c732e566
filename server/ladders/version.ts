import { randomBytes } from 'node:crypto';
import type { User } from '../../shared/api/accounts';
import {
  type ApiBid,
  fromApiBid,
  hashedContent,
  type Ladder,
  type Receipt,
  toApiBid,
} from '../../shared/api/ladders';
import type { Bid } from '../../shared/auction/bid';
import { matchBids } from '../../shared/auction/ladder';
import { type ReceiptFacts, receiptText, stampsText } from '../../shared/proofs/texts';
import type { StoredAuction } from '../auctions/auction';
import type { Signer } from '../keys/signer';
import { instantText } from '../platform/clock';
import type { LadderVersion as LadderVersionRow } from '../platform/prisma-client/client';
import { sha256 } from '../platform/sha256';

/** A bid with its place in the queue: when, in which submission, and in which row of that it first came. */
export type StoredBid = ApiBid & { timeStamp: string; arrival: number; row: number };

export type LadderVersion = Omit<LadderVersionRow, 'arrival' | 'bids'> & {
  arrival: number;
  bids: StoredBid[];
};

/** With the user who sent it, as a receipt names them. */
export type VersionWithSender = LadderVersion & Pick<Receipt, 'submittedBy'>;

export interface Submission {
  auction: StoredAuction;
  companyId: string;
  /** A trader of that company, or the operator who enters its form. */
  user: User;
  /** None for a withdrawal. */
  bids: readonly Bid[];
  idempotencyKey: string;
  receivedAt: number;
  /** When a form reached the office. It is the time stamp of its bids. */
  deliveredAt?: number;
  arrival: number;
  /** The same bids as an earlier version had them, where they return with their time stamps. */
  stamped?: StoredBid[];
}

/** Every version is made here, and so is signed. */
export function nextVersion(
  previous: LadderVersion | null,
  submission: Submission,
  signer: Signer,
): LadderVersion {
  const { auction, companyId, user, bids, idempotencyKey, deliveredAt, arrival } = submission;
  // Two of a company's submissions can read the clock in one order and get their turn in the other.
  const receivedAt = Math.max(submission.receivedAt, previous?.receivedAt.getTime() ?? 0);
  const timeStamp = instantText(deliveredAt ?? receivedAt);
  const kept = auction.terms.unchangedBidsKeepTime ? (previous?.bids ?? []) : [];
  const matches = matchBids(bids, kept.map(fromApiBid));
  const identity = {
    // Without it, the few likely ladders could be tried against the hash.
    salt: randomBytes(16).toString('hex'),
    auctionId: auction.id,
    companyId,
    version: (previous?.version ?? 0) + 1,
  };
  const stamped =
    submission.stamped ??
    bids.map((bid, row) => {
      const first = kept[matches[row] ?? -1] ?? { timeStamp, arrival, row };
      return Object.assign(toApiBid(bid), {
        timeStamp: first.timeStamp,
        arrival: first.arrival,
        row: first.row,
      });
    });
  const unsigned = {
    ...identity,
    arrival,
    submittedById: user.id,
    receivedAt: new Date(receivedAt),
    deliveredAt: deliveredAt === undefined ? null : new Date(deliveredAt),
    idempotencyKey,
    contentHash: sha256(hashedContent(identity, bids)),
    stampsHash: sha256(stampsText(identity.salt, stamped)),
    bidCount: bids.length,
    bids: stamped,
  };
  return { ...unsigned, ...signer.sign(receiptText(receiptFacts(unsigned))) };
}

/** What a receipt's signature covers. */
export function receiptFacts(version: Pick<LadderVersion, keyof ReceiptFacts>): ReceiptFacts {
  const { auctionId, companyId, bidCount, contentHash, stampsHash } = version;
  return {
    auctionId,
    companyId,
    version: version.version,
    receivedAt: version.receivedAt.toISOString(),
    deliveredAt: version.deliveredAt?.toISOString() ?? null,
    bidCount,
    contentHash,
    stampsHash,
  };
}

export function toReceipt(version: Omit<VersionWithSender, 'arrival' | 'bids'>): Receipt {
  const { submittedBy, salt, signingKey, signature, idempotencyKey } = version;
  return {
    ...receiptFacts(version),
    submittedBy: { id: submittedBy.id, name: submittedBy.name },
    salt,
    signingKey,
    signature,
    idempotencyKey,
  };
}

export function toLadder(latest: VersionWithSender | null): Ladder {
  if (!latest) return { version: 0, receipt: null, bids: [] };
  const bids = latest.bids.map((bid) =>
    Object.assign(toApiBid(fromApiBid(bid)), { timeStamp: bid.timeStamp }),
  );
  return { version: latest.version, receipt: toReceipt(latest), bids };
}
