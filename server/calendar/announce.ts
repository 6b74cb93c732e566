import type { User } from '../../shared/api/accounts';
import type { AuctionDates } from '../../shared/auction/dates';
import { timeLabel } from '../../shared/calendar/market-time';
import { DATE_FIELDS } from '../../shared/api/calendar';
import type { StoredAuction } from '../auctions/auction';
import { about, audit } from '../audit/audit';
import { tellEveryone } from '../events/events';
import type { Queries } from '../platform/database/database';

export function isoDates(
  dates: Record<keyof AuctionDates, number | Date>,
): Record<keyof AuctionDates, string> {
  const entries = DATE_FIELDS.map((field) => [field, new Date(dates[field]).toISOString()]);
  return Object.fromEntries(entries) as Record<keyof AuctionDates, string>;
}

/** Publishes auctions that have no offer yet. It leaves out any whose id is taken, and returns how many it made. */
export async function announce(
  transaction: Queries,
  auctions: readonly StoredAuction[],
  { at, by }: { at: number; by: User | null },
): Promise<number> {
  const created = await transaction.auction.createManyAndReturn({
    data: auctions.map((auction) => ({ ...auction, state: 'published' })),
    skipDuplicates: true,
    select: { id: true, borderId: true, closesAt: true },
  });
  await audit(
    transaction,
    ...created.map((auction) => ({
      at,
      by,
      action: 'auction.announced' as const,
      ...about(auction),
      details: { gate: timeLabel(auction.closesAt.getTime()) },
    })),
  );
  await tellEveryone(
    transaction,
    ...created.map(({ id }) => ({ type: 'auction.published' as const, auctionId: id })),
  );
  return created.length;
}
