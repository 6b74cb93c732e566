// Every text that is signed or hashed, beside `hashedContent`. docs/verifying.md gives them to those who write
// a checker of their own, and old evidence depends on them: a change needs a new number in the tag.
import type { ClearedLadder } from '../api/evidence';
import type { SignedReceipt } from '../api/ladders';
import type { Curve } from '../api/results';
import type { Signature, SigningKey } from '../api/signatures';

export type ReceiptFacts = Omit<SignedReceipt, keyof Signature>;

export function keyText(key: Pick<SigningKey, 'publicKey' | 'createdAt' | 'previousKey'>): string {
  return JSON.stringify(['tieline key 1', key.publicKey, key.createdAt, key.previousKey]);
}

/** What ranks a ladder's bids among equal prices. */
export function stampsText(salt: string, bids: readonly { timeStamp: string; row: number }[]): string {
  return JSON.stringify(['tieline stamps 1', salt, bids.map(({ timeStamp, row }) => [timeStamp, row])]);
}

const receiptFields = (receipt: ReceiptFacts): unknown[] => [
  receipt.auctionId,
  receipt.companyId,
  receipt.version,
  receipt.receivedAt,
  receipt.deliveredAt,
  receipt.bidCount,
  receipt.contentHash,
  receipt.stampsHash,
];

export function receiptText(receipt: ReceiptFacts): string {
  return JSON.stringify(['tieline receipt 1', ...receiptFields(receipt)]);
}

/** One ladder of the cleared book, with what it won. */
export function entryText(
  salt: string,
  receipt: ReceiptFacts,
  { allocatedMw, amount, bids }: ClearedLadder['award'],
): string {
  const outcomes = bids.map((bid) => [
    bid.rank,
    bid.rankedMw,
    bid.allocatedMw,
    bid.clearingPrice,
    bid.amount,
    bid.status,
    bid.reasonCode,
  ]);
  return JSON.stringify(['tieline entry 1', salt, ...receiptFields(receipt), allocatedMw, amount, outcomes]);
}

/** Sorted, so that a hash's place says nothing of its company. */
export function bookText(entryHashes: readonly string[]): string {
  return JSON.stringify(['tieline book 1', [...entryHashes].sort()]);
}

export function curveText(bids: Curve['bids']): string {
  const rows = bids.map((bid) => [
    bid.rank,
    bid.hour ?? null,
    bid.lastHour ?? null,
    bid.product ?? null,
    bid.mw,
    bid.price,
    bid.allOrNothing ?? false,
    bid.allocatedMw,
  ]);
  return JSON.stringify(['tieline curve 1', rows]);
}
