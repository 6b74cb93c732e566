import type { User } from '../../shared/api/accounts';
import { type ApiBid, apiBidCells, hashedContent, type Receipt } from '../../shared/api/ladders';
import { at } from '../../shared/at';
import type { Bid } from '../../shared/auction/bid';
import { checkLadder } from '../../shared/auction/ladder';
import { readBid } from '../../shared/auction/read-bid';
import { specify } from '../../shared/auction/specification';
import { timeLabel } from '../../shared/calendar/market-time';
import { type Ceiling, withinLimits } from '../../shared/guards/limits';
import { isFromStanding } from '../../shared/guards/standing';
import { requireTrader } from '../access/roles';
import { statusAt, type StoredAuction } from '../auctions/auction';
import { about, auditing } from '../audit/audit';
import { type CoverRequest, noteCoverUse, uncoveredBids } from '../cover/check';
import { noteCreditUse } from '../cover/credit';
import { tellingCompany } from '../events/events';
import { requireBidder } from '../participants/bidders';
import type { Context } from '../platform/context';
import type { Precondition } from '../platform/http/precondition';
import { Refusal } from '../platform/http/problem';
import { sha256 } from '../platform/sha256';
import { insertion, type Statements } from '../platform/database/statements';
import { successorOf } from './successor';
import { readSituation, takeTurn } from './turn';
import { type LadderVersion, type VersionWithSender, toLadder, toReceipt } from './version';
import { withWarning } from './warning';

export interface LadderChange extends Pick<Precondition, 'idempotencyKey'> {
  /** The version that it replaces. A document names none, and brings its own check, which is made under the locks. */
  version: number | ((transaction: Statements) => Promise<void>);
  user: User;
  auctionId: string;
  /** None to withdraw. */
  bids: readonly ApiBid[];
}

/** The first receipt, if this is the same request again. The gate has no say: that ladder is already in. */
function replay(earlier: VersionWithSender, { auctionId, version, bids }: LadderChange): Receipt {
  const read = bids.flatMap((bid) => readBid(apiBidCells(bid)).bid ?? []);
  // A ladder that was sent as the first has a later version if it took the place of a standing one.
  const next = typeof version === 'number' && version > 0 ? version + 1 : earlier.version;
  const content = hashedContent({ ...earlier, auctionId, version: next }, read);
  if (read.length === bids.length && sha256(content) === earlier.contentHash) return toReceipt(earlier);
  const use = `version ${earlier.version} in ${earlier.auctionId}`;
  throw new Refusal(
    'idempotency-key-reused',
    `This key was used for ${use}. Use a new key for a new request.`,
  );
}

function requireOpenGate(auction: StoredAuction, receivedAt: number): void {
  const status = statusAt(auction, receivedAt);
  if (status === 'open') return;
  if (status === 'cancelled')
    throw new Refusal('auction-cancelled', `${auction.id} is cancelled, and all its bids are void.`);
  if (status === 'announced') {
    throw new Refusal(
      'gate-not-open',
      `Bidding opens on ${timeLabel(auction.opensAt.getTime())}. Submit then.`,
    );
  }
  const [gate, received] = [timeLabel(auction.closesAt.getTime(), 'second'), timeLabel(receivedAt, 'second')];
  throw new Refusal('gate-closed', `The gate closed on ${gate}, and this was received on ${received}.`);
}

function requireLatest(previous: VersionWithSender | null, version: number): void {
  if ((previous?.version ?? 0) === version) return;
  // A standing ladder gives way to any other, also to one whose sender has not heard of it.
  if (version === 0 && isFromStanding(previous)) return;
  const current = toLadder(previous);
  const detail = `The server has version ${current.version}, not ${version}. Compare the two, then submit again.`;
  throw new Refusal('version-conflict', detail, { current });
}

async function checkedBids(
  transaction: Statements,
  { sent, ceiling, ...request }: Omit<CoverRequest, 'bids'> & { sent: readonly ApiBid[]; ceiling: Ceiling },
): Promise<Bid[]> {
  const specification = specify(request.auction);
  const check = withinLimits(specification, checkLadder(specification, sent.map(apiBidCells)), ceiling);
  const bids = check.bids.filter((bid) => bid !== null);
  const uncovered = await uncoveredBids(transaction, { ...request, bids });
  if (check.faults.length + uncovered.length === 0) return bids;
  const places = check.bids.flatMap((bid, index) => (bid ? index : []));
  const faults = [
    ...check.faults,
    ...uncovered.map((fault) => ({ ...fault, index: at(places, fault.index) })),
  ];
  const count = faults.length === 1 ? 'a fault' : `${faults.length} faults`;
  const detail = `The ladder has ${count}, so none of its bids was taken. Mend it and submit again.`;
  throw new Refusal('ladder-refused', detail, {
    faults: faults.sort((first, second) => first.index - second.index),
  });
}

async function record(
  transaction: Statements,
  user: User,
  auction: StoredAuction,
  ladder: LadderVersion,
): Promise<void> {
  const { auctionId, companyId, version, contentHash } = ladder;
  const entry = auditing({
    at: ladder.receivedAt.getTime(),
    by: user,
    action: ladder.bidCount > 0 ? 'ladder.submitted' : 'ladder.withdrawn',
    ...about(auction),
    details: { version, contentHash },
  });
  const event = tellingCompany(companyId, { type: 'ladder.changed', auctionId, version });
  await transaction.$executeRaw`WITH entry AS (${entry}), event AS (${event}) ${insertion('LadderVersion', ladder)}`;
}

/** Stores the next version of the company's ladder. A refusal comes before anything is written. */
export async function storeLadder(
  transaction: Statements,
  { clock, signer }: Pick<Context, 'clock' | 'signer'>,
  change: LadderChange,
): Promise<{ auction: StoredAuction; receipt: Receipt }> {
  const { user, auctionId, idempotencyKey, bids: sent } = change;
  const companyId = requireTrader(user);
  const sender = { user, companyId, auctionId, idempotencyKey };
  const { receivedAt, arrival } = await takeTurn(transaction, clock, sender);
  const { auction, earlier, previous, admissions, ceiling } = await readSituation(transaction, sender);
  if (typeof change.version !== 'number') await change.version(transaction);
  if (earlier) return { auction, receipt: replay(earlier, change) };

  requireOpenGate(auction, receivedAt);
  if (typeof change.version === 'number') requireLatest(previous, change.version);
  if (sent.length === 0 && !previous?.bidCount)
    throw new Refusal('wrong-status', 'There is nothing to withdraw.');
  // A company that may no longer bid can still withdraw.
  if (sent.length > 0) await requireBidder(transaction, auction, companyId, receivedAt, admissions);
  const bids = await checkedBids(transaction, { auction, companyId, sent, ceiling, at: receivedAt });
  const submission = { auction, companyId, user, bids, idempotencyKey, receivedAt, arrival };
  const ladder = await successorOf(transaction, signer, previous, submission);
  await record(transaction, user, auction, ladder);
  noteCoverUse(auction, ladder.contentHash, bids);
  noteCreditUse(auction, ladder.contentHash, bids);
  return { auction, receipt: toReceipt({ ...ladder, submittedBy: user }) };
}

/** The receipt is returned only once the ladder is committed. */
export async function changeLadder(context: Context, change: LadderChange): Promise<Receipt> {
  requireTrader(change.user);
  const { auction, receipt } = await context.announcer.transaction((transaction) =>
    storeLadder(transaction, context, change),
  );
  return receipt.bidCount > 0 ? withWarning(context, auction, receipt) : receipt;
}
