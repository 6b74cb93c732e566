import type { BidderEvidence } from '../api/evidence';
import { timeLabel } from '../calendar/market-time';
import { entryHashOf, otherBook, receiptFault } from './check-ladders';
import { type Basis, failed, open, type Outcome, passed, skipped } from './finding';
import { receiptText } from './texts';

/** The one check that does not start from the server's records, and so finds what was taken out of them. */
export function checkKeptReceipt(basis: Basis, evidence: BidderEvidence): Outcome {
  const { keptReceipt: kept, receipts, ladder, companyId } = evidence;
  const last = receipts.at(-1);
  if (!kept) {
    return last
      ? open(
          `You have kept no receipt, so it is the server's word that version ${last.version} was your last.`,
        )
      : skipped('You have kept no receipt, and the server has no ladder of yours.');
  }
  const fault = kept.companyId === companyId ? receiptFault(basis, kept) : "is another company's";
  if (fault) return failed(`The receipt that you kept ${fault}.`);
  const yours = `version ${kept.version} of ${timeLabel(Date.parse(kept.receivedAt), 'second')}`;
  if (!last || !receipts.some((receipt) => receiptText(receipt) === receiptText(kept)))
    return failed(`The server signed for your ${yours}, and no longer has it as it was.`);
  if (last.version > kept.version) {
    const later = `${last.bidCount === 0 ? 'a withdrawal' : 'a ladder'} of ${timeLabel(Date.parse(last.receivedAt), 'second')}`;
    return open(
      `Your ${yours} was replaced by version ${last.version}, ${later}. Make sure that your company sent that one.`,
    );
  }
  if (kept.bidCount === 0) {
    return ladder
      ? failed(`You withdrew with ${yours}, but a ladder of yours was cleared.`)
      : passed(`You withdrew with ${yours}, and the server shows no award for you.`);
  }
  return ladder?.version === kept.version
    ? passed(`Your ${yours} is the one that was cleared.`)
    : failed(`Your ${yours} was not cleared.`);
}

export function checkOwnEntry(basis: Basis, evidence: BidderEvidence): Outcome {
  const { ladder, entryHashes } = evidence;
  if (!ladder) return skipped('It has no ladder of yours.');
  if (!entryHashes.includes(entryHashOf(evidence, ladder)))
    return failed('Your ladder and award, as the server shows them, are not in the signed book.');
  return otherBook(basis, entryHashes) ?? passed('The signed result includes your ladder and your award.');
}
