import { auctionTitle } from '../../shared/auction/title';
import { MAX_MW } from '../../shared/limits';
import { mwSpan } from '../../shared/wording';
import { takeReleasesIntoOffer } from '../arrears/releases';
import { readAuction } from '../auctions/auction';
import { lockGate } from '../auctions/gate';
import { about, audit } from '../audit/audit';
import { tellEveryone } from '../events/events';
import { notify } from '../notices/notify';
import { participantsOn } from '../participants/bidders';
import type { Queries } from '../platform/database/database';
import type { Prisma } from '../platform/prisma-client/client';
import { targetOf } from './resale-steps';
import { addPeriods } from './resold';

export const AWAITS_OFFER = { status: 'returned', isInOffer: false } as const;

/** The auctions that have an offer, and can still change it. */
export const hasOpenOffer = (now: number): Prisma.AuctionWhereInput => ({
  state: { in: ['draft', 'published'] },
  offerStatus: { not: 'none' },
  closesAt: { gt: new Date(now) },
});

/** Adds the resales and the rights taken back that an auction's offer has not taken in, since it was made before they came back. */
export async function raiseOffer(
  transaction: Queries,
  id: string,
  readClock: () => Promise<number>,
): Promise<void> {
  await lockGate(transaction, 'exclusive', id);
  const now = await readClock();
  const row = await transaction.auction.findFirst({ where: { id, ...hasOpenOffer(now) } });
  if (!row) return;
  const auction = readAuction(row);
  const resales = await transaction.resale.updateManyAndReturn({
    where: { ...targetOf(auction), ...AWAITS_OFFER },
    data: { isInOffer: true },
  });
  const releasedMw = await takeReleasesIntoOffer(transaction, targetOf(auction));
  if (resales.length + releasedMw === 0) return;
  const offeredMw = addPeriods(auction.offeredMw, resales).map((mw) => Math.min(mw + releasedMw, MAX_MW));
  await transaction.auction.update({ where: { id }, data: { offeredMw } });
  const [before, offer] = [mwSpan(auction.offeredMw), mwSpan(offeredMw)];
  await audit(transaction, {
    at: now,
    by: null,
    action: 'offer.raised',
    ...about(auction),
    details: { before, offer },
  });
  const isPublic = auction.state !== 'draft';
  if (isPublic) await tellEveryone(transaction, { type: 'auction.changed', auctionId: id });
  await notify(transaction, {
    to: [auction.officeId, ...(isPublic ? await participantsOn(transaction, auction.borderId) : [])],
    at: now,
    auctionId: isPublic ? id : undefined,
    kind: 'offer-raised',
    title: `Offer raised: ${auctionTitle(auction)}`,
    text: `${releasedMw > 0 ? 'Returned' : 'Resold'} capacity raises the offer from ${before} to ${offer}.`,
  });
}
