import type { User } from '../../shared/api/accounts';
import { specify } from '../../shared/auction/specification';
import { deliveryAround, type Horizon, HORIZONS, readDelivery } from '../../shared/calendar/delivery';
import { marketDay, timeLabel } from '../../shared/calendar/market-time';
import { spanLabel } from '../../shared/curtailment/wording';
import { awardRuns, productRuns } from '../../shared/rights/award';
import { hourAt, type Span, spanOf, startOf } from '../../shared/rights/hours';
import { extentOf, type Hourly, type Run, toHourly, toRuns } from '../../shared/rights/runs';
import { mwSpan } from '../../shared/wording';
import { readAuction, statusAt, type StoredAuction } from '../auctions/auction';
import { changeAuction, notifyParticipants } from '../auctions/changes';
import { lockGate } from '../auctions/gate';
import { instantText } from '../platform/clock';
import type { Queries } from '../platform/database/database';

/** The auctions that offer any of these hours, and have given no rights yet. */
export async function findUnsold(queries: Queries, direction: string, span: Span): Promise<StoredAuction[]> {
  const [first, last] = [marketDay(startOf(span.from)), marketDay(startOf(span.to - 1))];
  const days = Array.from({ length: first.until(last).days + 1 }, (_, days) => first.add({ days }));
  const deliveries = days.flatMap((day) => HORIZONS.map((horizon) => deliveryAround(day, horizon).text));
  const rows = await queries.auction.findMany({
    where: {
      direction,
      delivery: { in: [...new Set(deliveries)] },
      state: { in: ['published', 'held', 'closed'] },
      offerStatus: { not: 'none' },
    },
    orderBy: { id: 'asc' },
  });
  return rows.map(readAuction);
}

/** From its gate on, an auction is cleared against the offer that its bidders saw. */
export function canLower(auction: StoredAuction, horizons: readonly Horizon[], now: number): boolean {
  return horizons.includes(auction.horizon) && ['announced', 'open'].includes(statusAt(auction, now));
}

export async function lockOffers(transaction: Queries, auctions: readonly StoredAuction[]): Promise<void> {
  for (const { id } of auctions) {
    await lockGate(transaction, 'exclusive', id);
    await transaction.$executeRaw`SELECT FROM "Auction" WHERE id = ${id} FOR NO KEY UPDATE`;
  }
}

/** What the maintenance periods of a long-term auction take off its offer. */
function maintenanceCuts({ maintenance, offeredMw }: StoredAuction): Run[] {
  return maintenance.map(({ from, to, offeredMw: remainingMw }) => [
    hourAt(Date.parse(from)),
    hourAt(Date.parse(to)),
    (offeredMw[0] ?? 0) - remainingMw,
  ]);
}

export function offeredIn(auction: StoredAuction, span: Span): Hourly {
  const specification = specify(auction);
  const product = specification.isHourly ? [] : productRuns(specification);
  const reduced = toHourly(span, maintenanceCuts(auction));
  return toHourly(span, awardRuns(specification, product, auction.offeredMw)).map((mw, index) =>
    Math.max(0, mw - (reduced[index] ?? 0)),
  );
}

/** A long-term auction has one figure for all its hours, so the cut becomes a maintenance period. */
function lowered(
  auction: StoredAuction,
  cut: readonly Run[],
): Pick<StoredAuction, 'offeredMw' | 'maintenance'> {
  const { offeredMw, maintenance } = auction;
  const span = spanOf(readDelivery(auction.delivery));
  const cuts = toHourly(span, cut, maintenanceCuts(auction));
  if (auction.horizon === 'daily')
    return { maintenance, offeredMw: offeredMw.map((mw, index) => mw - (cuts[index] ?? 0)) };
  return {
    offeredMw,
    maintenance: toRuns(span.from, cuts).map(([from, to, mw]) => ({
      from: instantText(startOf(from)),
      to: instantText(startOf(to)),
      offeredMw: (offeredMw[0] ?? 0) - mw,
    })),
  };
}

/** Call it under `lockOffers`. */
export async function lowerOffer(
  command: { transaction: Queries; auction: StoredAuction; user: User; now: number },
  cut: readonly Run[],
): Promise<void> {
  const { auction } = command;
  const [hours, by] = [spanLabel(extentOf(cut)), mwSpan(cut.map(([, , mw]) => mw))];
  await changeAuction(command, {
    data: lowered(auction, cut),
    action: 'offer.curtailed',
    details: { hours, by },
  });
  const effect =
    auction.horizon !== 'daily'
      ? 'The offer shows this as a maintenance period.'
      : `${auction.terms.bidWithinOffer ? 'A bid above the offer is invalid. ' : ''}Check your ladder.`;
  await notifyParticipants(command, {
    kind: 'offer-curtailed',
    headline: 'The offer is curtailed',
    text: `It is lower by ${by} from ${hours}. ${effect} Gate: ${timeLabel(auction.closesAt.getTime())}.`,
  });
}
