import { type ApiBid, fromApiBid, type Receipt, toApiBid } from '../../shared/api/ladders';
import { at } from '../../shared/at';
import type { Bid } from '../../shared/auction/bid';
import { specify } from '../../shared/auction/specification';
import { auctionTitle } from '../../shared/auction/title';
import { readDelivery } from '../../shared/calendar/delivery';
import { timeLabel } from '../../shared/calendar/market-time';
import { fitStanding, isFromStanding, standingKey } from '../../shared/guards/standing';
import { InputError } from '../../shared/input-error';
import { bidLabel, counted } from '../../shared/wording';
import { mayStillBid } from '../access/guards';
import { readAuction, statusAt, type StoredAuction } from '../auctions/auction';
import { lockGate } from '../auctions/gate';
import { warnOfCredit } from '../cover/credit';
import { tellCompanies } from '../events/events';
import { storeLadder } from '../ladders/submit';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { type Due, isStillDue } from './due';
import { lockStandingLadders, type StandingLadderRow, TOPIC, WITH_ORIGIN } from './store';

type Outcome =
  | { receipt: Receipt; remarks: readonly string[] }
  /** `awaitsOffer`: only this offer stands in its way. */
  | { obstacle: string; awaitsOffer?: boolean };

const FAULTS_TOLD = 3;
const OFFER_FAULTS = ['above-offer', 'total-above-offer'];

/** Whoever replaced or withdrew the standing ladder in a cancelled run did not want it for this delivery. */
async function wasOverruled(queries: Queries, auction: StoredAuction, companyId: string): Promise<boolean> {
  if (auction.run === 1) return false;
  const { direction, delivery, product } = auction;
  const earlier = await queries.ladderVersion.findMany({
    where: { companyId, auction: { direction, delivery, product, run: { lt: auction.run } } },
    select: { idempotencyKey: true },
  });
  return !earlier.every(isFromStanding);
}

async function obstacleBeforehand(
  queries: Queries,
  { setBy, source, companyId }: StandingLadderRow,
  auction: StoredAuction,
  now: number,
): Promise<string | null> {
  if (statusAt(auction, now) !== 'open')
    return `The gate closed on ${timeLabel(auction.closesAt.getTime())}, before the server could place it.`;
  if (!mayStillBid(setBy))
    return `${setBy.name}, who set it, may no longer bid. Another trader can take it over under Standing ladders.`;
  const [written, wanted] = [readAuction(source).terms.priceUnit, auction.terms.priceUnit];
  if (written !== wanted)
    return `Its prices are in ${written}, and this auction's in ${wanted}. Set it again from this auction.`;
  return (await wasOverruled(queries, auction, companyId))
    ? 'Your company had sent a ladder of its own, or withdrawn, before this auction was run again.'
    : null;
}

function refused({ message, extensions: { faults } }: Refusal, bids: readonly Bid[]): Outcome {
  if (!faults) return { obstacle: message };
  const told = faults
    .slice(0, FAULTS_TOLD)
    .map((fault) => `${bidLabel(at(bids, fault.index))}: ${fault.message}.`);
  const more =
    faults.length > told.length ? [`And ${counted(faults.length - told.length, 'more fault')}.`] : [];
  return {
    obstacle: [...told, ...more].join(' '),
    awaitsOffer: faults.every(({ code }) => OFFER_FAULTS.includes(code)),
  };
}

async function submit(
  transaction: Queries,
  context: Context,
  standing: StandingLadderRow,
  auction: StoredAuction,
): Promise<Outcome> {
  const written = (standing.bids as ApiBid[]).map(fromApiBid);
  const { bids, remarks } = fitStanding(written, readDelivery(standing.source.delivery), specify(auction));
  if (bids.length === 0) return { obstacle: [...remarks, 'No bid is left.'].join(' ') };
  let receipt: Receipt;
  try {
    ({ receipt } = await storeLadder(transaction, context, {
      user: standing.setBy,
      auctionId: auction.id,
      version: 0,
      idempotencyKey: standingKey(auction.id, 1),
      bids: bids.map(toApiBid),
    }));
  } catch (error) {
    // A ladder is refused before anything is written, so the transaction can go on.
    if (error instanceof Refusal) return refused(error, bids);
    if (error instanceof InputError) return { obstacle: `${error.message}.` };
    throw error;
  }
  const warning = await warnOfCredit(transaction, auction, standing.companyId);
  return { receipt, remarks: warning ? [...remarks, warning] : remarks };
}

function noticeText(outcome: Outcome, auction: StoredAuction, now: number): string {
  const gate = timeLabel(auction.closesAt.getTime());
  if ('receipt' in outcome) {
    const { bidCount, receivedAt, submittedBy, contentHash } = outcome.receipt;
    const received = timeLabel(Date.parse(receivedAt), 'second');
    return [
      `${counted(bidCount, 'bid')}, received on ${received} in the name of ${submittedBy.name}.`,
      ...outcome.remarks,
      `You can replace or withdraw the ladder until ${gate}. Its hash begins ${contentHash.slice(0, 12)}.`,
    ].join(' ');
  }
  return [
    outcome.obstacle,
    ...(outcome.awaitsOffer ? ['It is tried again if the offer changes.'] : []),
    ...(statusAt(auction, now) === 'open'
      ? [`You have no bids in force, and can submit until ${gate}.`]
      : []),
  ].join(' ');
}

/** Submits it like any other ladder, or tells the company why not. The office learns nothing of a failure. */
export async function placeStandingLadder(transaction: Queries, context: Context, due: Due): Promise<void> {
  const { standingId, companyId, auctionId } = due;
  await lockStandingLadders(transaction, companyId);
  await lockGate(transaction, 'shared', auctionId);
  const now = await context.clock.now(transaction);
  if (!(await isStillDue(transaction, now, due))) return;
  const standing = await transaction.standingLadder.findUniqueOrThrow({
    where: { id: standingId },
    include: WITH_ORIGIN,
  });
  const auction = readAuction(await transaction.auction.findUniqueOrThrow({ where: { id: auctionId } }));
  const obstacle = await obstacleBeforehand(transaction, standing, auction, now);
  const outcome: Outcome =
    obstacle === null ? await submit(transaction, context, standing, auction) : { obstacle };
  const failure = 'obstacle' in outcome ? outcome : null;
  // A trader got in first, so there is nothing to tell.
  if (failure && !(await isStillDue(transaction, now, due))) return;

  const data = {
    at: new Date(now),
    obstacle: failure?.obstacle ?? null,
    refusedOffer: failure?.awaitsOffer ? auction.offeredMw : [],
  };
  await transaction.placement.upsert({
    where: { auctionId_companyId: { auctionId, companyId } },
    create: { auctionId, companyId, ...data },
    update: data,
  });
  await notify(transaction, {
    to: [companyId],
    at: now,
    auctionId,
    kind: failure ? 'standing-ladder-not-placed' : 'standing-ladder-placed',
    title: `Your standing ladder is ${failure ? 'not placed' : 'placed'}: ${auctionTitle(auction)}`,
    text: noticeText(outcome, auction, now),
    isSealed: true,
  });
  await tellCompanies(transaction, [companyId], TOPIC);
}
