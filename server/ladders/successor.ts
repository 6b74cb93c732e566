import { fromApiBid, hashedContent } from '../../shared/api/ladders';
import { receiptText, stampsText } from '../../shared/proofs/texts';
import type { Keyring } from '../keys/keyring';
import { sha256 } from '../platform/sha256';
import type { Statements } from '../platform/database/statements';
import { type LadderVersion, nextVersion, receiptFacts, type Submission } from './version';

async function isAsSigned(statements: Statements, keyring: Keyring, stored: LadderVersion): Promise<boolean> {
  const facts = receiptFacts({
    ...stored,
    contentHash: sha256(hashedContent(stored, stored.bids.map(fromApiBid))),
    stampsHash: sha256(stampsText(stored.salt, stored.bids)),
  });
  return keyring.hasSigned(statements, receiptText(facts), stored);
}

/**
 * The next version, which keeps time stamps only from one that is still as it was signed. No auditor sees the bids of a
 * replaced version, so a bid that was written into it would come out signed with that version's early time.
 */
export async function successorOf(
  statements: Statements,
  keyring: Keyring,
  previous: LadderVersion | null,
  submission: Submission,
): Promise<LadderVersion> {
  const next = nextVersion(previous, submission, keyring);
  const ownTime = next.receivedAt.toISOString();
  if (!previous || next.bids.every(({ timeStamp }) => timeStamp === ownTime)) return next;
  if (await isAsSigned(statements, keyring, previous)) return next;
  return nextVersion({ ...previous, bids: [] }, submission, keyring);
}
