import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { FallbackEntry, FallbackPage } from '../../shared/api/fallback';
import type { PageQuery } from '../../shared/api/fields';
import { requireOverseer } from '../access/auctions';
import { findAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import type { Prisma } from '../platform/prisma-client/client';

export const ENTRY_FIELDS = {
  id: true,
  struckAt: true,
  company: { select: { id: true, name: true } },
  enteredBy: { select: { name: true } },
  channel: true,
  deliveredAt: true,
  enteredAt: true,
  bids: true,
} as const;

export function presentEntry(
  entry: Prisma.FallbackEntryGetPayload<{ select: typeof ENTRY_FIELDS }>,
): FallbackEntry {
  return {
    id: entry.id,
    struckAt: entry.struckAt?.toISOString() ?? null,
    company: entry.company,
    channel: entry.channel as FallbackEntry['channel'],
    deliveredAt: entry.deliveredAt.toISOString(),
    enteredAt: entry.enteredAt.toISOString(),
    enteredBy: entry.enteredBy.name,
    bidCount: (entry.bids as unknown[]).length,
  };
}

export async function listFallbackEntries(
  queries: Queries,
  user: User,
  auctionId: string,
  { limit, cursor }: PageQuery,
): Promise<FallbackPage> {
  requireOverseer(user, await findAuction(queries, auctionId, user));
  // Entries are only ever added at the end, so a count is a stable place.
  const skip = readCursor(cursor, z.int32().min(0)) ?? 0;
  const found = await queries.fallbackEntry.findMany({
    where: { auctionId },
    orderBy: [{ enteredAt: 'asc' }, { id: 'asc' }],
    skip,
    take: limit + 1,
    select: ENTRY_FIELDS,
  });
  const { rows, nextCursor } = toPage(found, limit, () => skip + limit);
  return { entries: rows.map(presentEntry), nextCursor };
}
