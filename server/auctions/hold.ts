import { type Hold, holdSchema } from '../../shared/api/auctions';
import { auctionTitle } from '../../shared/auction/title';
import { MINUTE_MS, timeLabel } from '../../shared/calendar/market-time';
import { about, audit } from '../audit/audit';
import { tellEveryone } from '../events/events';
import { notify } from '../notices/notify';
import { participantsOn } from '../participants/bidders';
import type { Clock } from '../platform/clock';
import type { Queries } from '../platform/database/database';
import { lastOutage } from '../platform/heartbeat';
import { isGateHeldByRestore } from '../restore/holds';
import type { StoredAuction } from './auction';
import { findCutOff, missedCutOff, outageDeadline } from './cut-off';

/** An outage within this time before a gate may have kept a bid out. */
const LAST_MINUTES_MS = 5 * MINUTE_MS;

/** For each reason, what the office can do, and whether participants could not have expected it. */
const HANDLING: Record<Hold['reason'], { advice: string; isNews: boolean }> = {
  'too-late': { advice: 'It can only be cancelled.', isNews: true },
  restore: {
    advice: 'Extend it, so that all can bid again; or resume the gates, and close it.',
    isNews: true,
  },
  outage: { advice: 'Extend it, so that all can bid, or close it with the bids that are in.', isNews: true },
  'no-offer': { advice: 'Publish the offer, then close or extend it; or cancel it.', isNews: false },
  requested: { advice: 'Close it once all forms are entered, or extend it.', isNews: false },
};

/** Why the server has come too late to sell anything, if it has. A clock that is moved on skips time, and is never late. */
export async function cameTooLate(
  queries: Queries,
  auction: StoredAuction,
  clock: Clock,
  now: number,
): Promise<string | null> {
  return clock.isSteady ? missedCutOff(queries, auction, now) : null;
}

async function outageAtGate(queries: Queries, auction: StoredAuction): Promise<string | null> {
  const gate = auction.closesAt.getTime();
  // An operator who has extended the auction has answered the outages until then.
  const earlier = await queries.hold.aggregate({ where: { auctionId: auction.id }, _max: { heldAt: true } });
  const since = Math.max(
    gate - LAST_MINUTES_MS,
    auction.opensAt.getTime(),
    earlier._max.heldAt?.getTime() ?? 0,
  );
  const outage = await lastOutage(queries, since, gate);
  if (!outage) return null;
  const label = (time: Date): string => timeLabel(time.getTime(), 'second');
  const text = `The service was down in the last minutes before the gate, from ${label(outage.from)} to ${label(outage.until)}.`;
  if (!auction.terms.cancelsUnfinished) return text;
  const limit = Math.min(outageDeadline(auction), await findCutOff(queries, auction));
  return `${text} Unless it is extended or closed by ${timeLabel(limit)}, it is cancelled.`;
}

/** Why an auction that has reached its gate must stay sealed, if it must. The gravest reason comes first. */
export async function findHold(
  queries: Queries,
  auction: StoredAuction,
  clock: Clock,
  now: number,
): Promise<Hold | null> {
  const missed = await cameTooLate(queries, auction, clock, now);
  if (missed) return { reason: 'too-late', text: missed };
  if (await isGateHeldByRestore(queries, auction))
    return { reason: 'restore', text: 'The server was restored from a backup, so bids may be missing.' };
  const outage = await outageAtGate(queries, auction);
  if (outage) return { reason: 'outage', text: outage };
  if (auction.offerStatus !== 'final')
    return { reason: 'no-offer', text: 'It had no final offer at its gate.' };
  return auction.holdsAtGate
    ? { reason: 'requested', text: 'The office chose to hold it at its gate.' }
    : null;
}

/** Call it with the gate's lock held exclusively. */
export async function holdAuction(
  transaction: Queries,
  auction: StoredAuction,
  hold: Hold,
  at: number,
): Promise<void> {
  const auctionId = auction.id;
  const { advice, isNews } = HANDLING[hold.reason];
  await transaction.hold.create({
    data: { auctionId, gate: auction.closesAt, heldAt: new Date(at), ...hold },
  });
  await transaction.auction.update({ where: { id: auctionId }, data: { state: 'held' } });
  const details = { reason: hold.text };
  await audit(transaction, { at, by: null, action: 'auction.held', ...about(auction), details });
  await tellEveryone(transaction, { type: 'auction.changed', auctionId });
  const notice = { at, auctionId, kind: 'auction-held', title: `Held at its gate: ${auctionTitle(auction)}` };
  const text = `${hold.text} Its bids stay sealed.`;
  await notify(transaction, { ...notice, to: [auction.officeId], text: `${text} ${advice}` });
  if (!isNews) return;
  // All who are admitted: those who were kept out have no bid, and who has one is sealed.
  const to = await participantsOn(transaction, auction.borderId);
  await notify(transaction, { ...notice, to, text: `${text} The office decides how it goes on.` });
}

/** Leaves an auction that is closed already to the operator, in place of publishing its result. */
export async function withholdResult(
  transaction: Queries,
  auction: StoredAuction,
  reason: string,
  at: number,
): Promise<void> {
  const auctionId = auction.id;
  await transaction.auction.update({ where: { id: auctionId }, data: { needsApproval: true } });
  await audit(transaction, {
    at,
    by: null,
    action: 'result.withheld',
    ...about(auction),
    details: { reason },
  });
  await tellEveryone(transaction, { type: 'auction.changed', auctionId });
  await notify(transaction, {
    to: [auction.officeId, ...(await participantsOn(transaction, auction.borderId))],
    at,
    auctionId,
    kind: 'result-withheld',
    title: `No result: ${auctionTitle(auction)}`,
    text: `${reason} Nothing is awarded, and the office can only cancel it.`,
  });
}

/** By auction, why those that are held now are held. */
export async function currentHolds(
  queries: Queries,
  auctions: readonly StoredAuction[],
): Promise<Map<string, Hold>> {
  const held = auctions.filter(({ state }) => state === 'held');
  if (held.length === 0) return new Map();
  const rows = await queries.hold.findMany({
    where: { OR: held.map(({ id, closesAt }) => ({ auctionId: id, gate: closesAt })) },
  });
  return new Map(rows.map((row) => [row.auctionId, holdSchema.parse(row)]));
}
