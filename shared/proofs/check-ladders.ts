// What a bidder checks of their own ladder, and an auditor of every one.
import type { ClearedLadder } from '../api/evidence';
import { fromApiBid, hashedContent, type SignedReceipt } from '../api/ladders';
import { isLate } from '../auction/bid-rules';
import { groupBy } from '../group-by';
import { capitalised, counted } from '../wording';
import { hashOf } from './crypto';
import { type Basis, failed, type Outcome, passedUnless, skipped } from './finding';
import { signatureFault } from './keys';
import { bookText, entryText, receiptText, stampsText } from './texts';

export interface History {
  /** Of every version, in their order of arrival. */
  readonly receipts: readonly SignedReceipt[];
  /** Those in the cleared book. */
  readonly ladders: readonly ClearedLadder[];
  /** Such as `your ladder`. */
  readonly ladderOf: (companyId: string) => string;
}

/** What the bids that are new in this version get. */
export const timeStampOf = (receipt: SignedReceipt): string => receipt.deliveredAt ?? receipt.receivedAt;

export function receiptFault({ statement, trusted }: Basis, receipt: SignedReceipt): string | null {
  if (receipt.auctionId !== statement.auctionId) return `is for another auction, ${receipt.auctionId}`;
  return signatureFault(trusted, receiptText(receipt), receipt);
}

export function receiptOf(
  { receipts }: Pick<History, 'receipts'>,
  ladder: ClearedLadder,
): SignedReceipt | undefined {
  return receipts.find(
    ({ companyId, version }) => companyId === ladder.companyId && version === ladder.version,
  );
}

export function checkReceipts(basis: Basis, { receipts, ladderOf }: History): Outcome {
  if (receipts.length === 0) return skipped('The server has no receipt.');
  const versions = new Map<string, number>();
  const faults = receipts.flatMap((receipt) => {
    const { companyId, version } = receipt;
    const expected = (versions.get(companyId) ?? 0) + 1;
    versions.set(companyId, version);
    const isAfterGate = isLate(Date.parse(timeStampOf(receipt)), Date.parse(basis.statement.closesAt));
    const fault =
      receiptFault(basis, receipt) ??
      (version === expected ? null : `stands where version ${expected} should`) ??
      (isAfterGate ? 'is dated after the gate' : null);
    return fault ? `The receipt of version ${version} of ${ladderOf(companyId)} ${fault}.` : [];
  });
  return passedUnless(
    faults,
    `${counted(receipts.length, 'receipt is', 'receipts are')} signed and dated before the gate, with no gap in the versions.`,
  );
}

function ladderFault(own: readonly SignedReceipt[], ladder: ClearedLadder | undefined): string | null {
  const last = own.at(-1);
  if (!ladder)
    return last?.bidCount ? `is missing from the book, though its version ${last.version} has bids` : null;
  if (!last) return 'has no receipt';
  if (last.version !== ladder.version)
    return `was cleared in version ${ladder.version}, but its last is ${last.version}`;
  const content = hashedContent({ ...last, salt: ladder.salt }, ladder.bids.map(fromApiBid));
  if (hashOf(content) !== last.contentHash) return 'has other bids than its receipt is for';
  if (hashOf(stampsText(ladder.salt, ladder.bids)) !== last.stampsHash)
    return 'has other time stamps than its receipt is for';
  // An unchanged bid keeps the time of an earlier version.
  const times = new Set(own.map(timeStampOf));
  return ladder.bids.every(({ timeStamp }) => times.has(timeStamp))
    ? null
    : 'has a bid with a time stamp that none of its receipts has';
}

export function checkLadders({ receipts, ladders, ladderOf }: History): Outcome {
  const signed = groupBy(receipts, ({ companyId }) => companyId);
  const cleared = groupBy(ladders, ({ companyId }) => companyId);
  const faults = [...new Set([...signed.keys(), ...cleared.keys()])].flatMap((companyId) => {
    const [ladder, second] = cleared.get(companyId) ?? [];
    const fault = second ? 'is in the book twice' : ladderFault(signed.get(companyId) ?? [], ladder);
    return fault ? `${capitalised(ladderOf(companyId))} ${fault}.` : [];
  });
  if (faults.length === 0 && ladders.length === 0) return skipped('No bids were in force at the gate.');
  const bidCount = ladders.reduce((sum, { bids }) => sum + bids.length, 0);
  return passedUnless(
    faults,
    `${counted(bidCount, 'bid')} in ${counted(ladders.length, 'ladder')}: MW, prices and time stamps are as last receipted.`,
  );
}

export function entryHashOf(history: Pick<History, 'receipts'>, ladder: ClearedLadder): string {
  const receipt = receiptOf(history, ladder);
  return receipt ? hashOf(entryText(ladder.salt, receipt, ladder.award)) : '';
}

export function otherBook({ statement }: Basis, entryHashes: readonly string[]): Outcome | null {
  if (hashOf(bookText(entryHashes)) === statement.bookHash) return null;
  return failed('The ladders and awards are not those that the result was signed for.');
}
