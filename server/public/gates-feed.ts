import ical, { ICalEventStatus, ICalEventTransparency } from 'ical-generator';
import { auctionTitle } from '../../shared/auction/title';
import { HOUR_MS } from '../../shared/calendar/market-time';
import { borderOf } from '../../shared/rulebooks/border';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { auctionPath } from './layout';
import { publicAuctions } from './published';
import { isPostponed, offerText, when } from './words';

const PAST_DAYS = 30;
const MOST_GATES = 2_000;

/** The gates as an iCalendar feed. `border` may name its areas in either order. */
export async function gatesFeed(context: Context, border: string | undefined): Promise<string> {
  const { general } = context.databases;
  const borderId = border && borderOf(border);
  if (borderId && !(await general.border.findUnique({ where: { id: borderId } }))) {
    throw new Refusal('not-found', `There is no border ${borderId}. The calendar links to the feed of each.`);
  }
  const now = await context.clock.now(general);
  const auctions = await publicAuctions(context, {
    where: { borderId, closesAt: { gt: new Date(now - PAST_DAYS * 24 * HOUR_MS) } },
    orderBy: [{ closesAt: 'asc' }, { id: 'asc' }],
    take: MOST_GATES,
  });
  // A calendar takes a changed event only if its number has risen, and each change leaves an entry.
  const changes = await general.auditEntry.groupBy({
    by: 'auctionId',
    where: {
      auctionId: { in: auctions.map(({ id }) => id) },
      OR: [{ action: { startsWith: 'auction.' } }, { action: { startsWith: 'offer.' } }],
    },
    _count: true,
  });
  const sequences = new Map(changes.map(({ auctionId, _count }) => [auctionId, _count]));
  const installation = await general.installation.findFirstOrThrow();

  const events = auctions.map((auction) => {
    const isCancelled = auction.status === 'cancelled';
    const url = context.address + auctionPath(auction.id);
    const description = [
      isCancelled && `Cancelled: ${auction.reason ?? ''}`,
      isPostponed(auction) && `Postponed: ${auction.reason ?? ''}`,
      !isCancelled && `Bids must reach ${auction.office} before ${when(auction.closesAt)}.`,
      !isCancelled && `Offer: ${offerText(auction)}`,
      url,
    ].filter(Boolean);
    return {
      id: `${auction.id}@${installation.id}`,
      sequence: sequences.get(auction.id) ?? 0,
      stamp: new Date(now),
      start: new Date(auction.closesAt),
      summary: `${isCancelled ? 'Cancelled' : 'Gate'}: ${auctionTitle(auction)}`,
      description: description.join('\n').replace(/(?!\n)\p{Cc}/gu, ' '),
      status: isCancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
      transparency: ICalEventTransparency.TRANSPARENT,
      url,
    };
  });
  const name = `${borderId ?? 'Auction'} gates`;
  return `${ical({ name, prodId: '//Tieline//Gates//EN', ttl: 900, events }).toString()}\r\n`;
}
