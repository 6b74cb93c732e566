import type { User } from '../../shared/api/accounts';
import type { Receipt } from '../../shared/api/ladders';
import { at } from '../../shared/at';
import { hoursLabel } from '../../shared/auction/bid';
import { specify } from '../../shared/auction/specification';
import { timeLabel } from '../../shared/calendar/market-time';
import { REASONS } from '../../shared/entsoe/codes';
import { auctionIdOf, readBids, type SeriesBid } from '../../shared/entsoe/read-bids';
import { isId, readSent, requireInOrder } from '../../shared/entsoe/read-document';
import { Rejection } from '../../shared/entsoe/rejection';
import { asSentence, capitalised, counted } from '../../shared/wording';
import { requireTrader } from '../access/roles';
import { findAuction } from '../auctions/auction';
import { bindingOf } from '../ladders/reception';
import { ownLatestVersions } from '../ladders/store';
import { changeLadder } from '../ladders/submit';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import type { Acknowledged } from '../platform/http/mount';
import { Refusal } from '../platform/http/problem';
import type { Statements } from '../platform/database/statements';
import {
  ACCEPTED,
  acknowledge,
  type Outcome,
  rejectionFor,
  requireReceiver,
  type SentDocument,
} from './acknowledge';
import { domainsOf } from './areas';
import { keyOf, latestRevision, revisionConflict } from './revisions';

/** A document with no series withdraws the bids of its earlier revision. */
async function auctionFor(queries: Queries, companyId: string, document: SentDocument): Promise<string> {
  const auctionId =
    auctionIdOf(document) ?? (await latestRevision(queries, companyId, document.id))?.auctionId;
  if (auctionId !== undefined && isId(auctionId)) return auctionId;
  throw new Rejection(REASONS.missing, 'The document names no auction. Give each series its auction.mRID');
}

async function ladderIn(
  queries: Queries,
  user: User,
  document: SentDocument,
  auctionId: string,
): Promise<SeriesBid[]> {
  const auction = await findAuction(queries, auctionId, user);
  const { border, office } = await queries.auction.findUniqueOrThrow({
    where: { id: auctionId },
    select: { border: true, office: true },
  });
  requireReceiver(document, [office]);
  return readBids(document, specify(auction), domainsOf(border, auction.direction));
}

/** An old file must neither undo a newer one, nor be called accepted when it no longer binds. */
async function requireNewest(
  transaction: Statements,
  companyId: string,
  document: SentDocument,
  auctionId: string,
): Promise<void> {
  const latest = await latestRevision(transaction, companyId, document.id);
  if (!latest) return;
  if (latest.auctionId !== auctionId) {
    throw new Refusal(
      'version-conflict',
      `This mRID was used for ${latest.auctionId}. Give the document a new one.`,
    );
  }
  if (document.revision > latest.revision) return;
  const standing = (await ownLatestVersions(transaction, companyId, [auctionId])).get(auctionId);
  if (document.revision === latest.revision && standing?.version === latest.version) return;
  const cause =
    document.revision < latest.revision ? 'has been taken already' : 'was taken, and has been replaced since';
  throw revisionConflict(`Revision ${latest.revision} ${cause}`, latest.revision);
}

function outcomeOf(error: unknown, { revision }: SentDocument, bids: readonly SeriesBid[]): Outcome {
  if (!(error instanceof Refusal)) return rejectionFor(error);
  if (error.code === 'idempotency-key-reused')
    return rejectionFor(revisionConflict(`Revision ${revision} was taken with other bids`, revision));
  const outcome = rejectionFor(error);
  const faults = (error.extensions.faults ?? []).map(({ index, code, message }) => {
    const bid = at(bids, index);
    const hours = capitalised(hoursLabel(bid));
    return {
      code: code === 'beyond-cover' ? REASONS.creditLimit : REASONS.marketRules,
      text: asSentence(hours ? `${hours}: ${message}` : message),
      seriesId: bid.reference,
    };
  });
  return faults.length > 0 ? { ...outcome, objections: faults } : outcome;
}

function receiptText({ auctionId, version, bidCount, receivedAt, contentHash }: Receipt): string {
  const what = bidCount === 0 ? 'withdraws all your bids' : `binds with ${counted(bidCount, 'bid')}`;
  const replaced = version > 1 && bidCount > 0 ? `, in place of version ${version - 1}` : '';
  const received = timeLabel(Date.parse(receivedAt), 'second');
  return `Version ${version} of your ladder in ${auctionId} ${what}${replaced}. Received on ${received}. Receipt: ${contentHash}`;
}

/** Reads a bid document, and submits its bids like any other ladder, on the submissions' connections throughout. */
export async function takeBidDocument(context: Context, user: User, body: Uint8Array): Promise<Acknowledged> {
  const { submissions } = context.databases;
  const companyId = requireTrader(user);
  const document = readSent(body, 'bids');
  let auctionId: string | undefined;
  let bids: SeriesBid[] = [];
  try {
    requireInOrder(document, user.company.eic);
    const id = (auctionId = await auctionFor(submissions, companyId, document));
    bids = await ladderIn(submissions, user, document, id);
    const receipt = await changeLadder(context, {
      user,
      auctionId,
      bids,
      idempotencyKey: keyOf(document),
      version: (transaction) => requireNewest(transaction, companyId, document, id),
    });
    const { warning } = receipt;
    // From the receipt alone, so that nothing can fail between the commit and its answer.
    return await acknowledge(
      submissions,
      { user, document, now: Date.parse(receipt.receivedAt), text: receiptText(receipt) },
      { ...ACCEPTED, warnings: warning ? [{ code: REASONS.creditLimit, text: warning }] : [] },
    );
  } catch (error) {
    const outcome = outcomeOf(error, document, bids);
    const isGone = error instanceof Refusal && ['not-found', 'auction-cancelled'].includes(error.code);
    const binding =
      auctionId === undefined || isGone ? '' : (await bindingOf(submissions, companyId, auctionId)).sentence;
    const text = `Nothing of this document was taken. ${binding}`.trim();
    return acknowledge(
      submissions,
      { user, document, now: await context.clock.now(submissions), text },
      outcome,
    );
  }
}
