// All that the public pages read of several auctions at once. It asks as nobody, so no draft is among them.
import type { Auction } from '../../shared/api/auctions';
import type { Result } from '../../shared/api/results';
import type { Horizon } from '../../shared/calendar/delivery';
import { visibleAuctions } from '../access/auctions';
import { readAuction } from '../auctions/auction';
import { listAuctions, presentAuctions } from '../auctions/listing';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import type { Prisma } from '../platform/prisma-client/client';

export interface Filter {
  direction?: string;
  horizon?: Horizon;
}

export interface Outcome {
  auction: Auction;
  /** None for an auction with no result, or a cancelled one. */
  periods: Result['periods'];
}

export async function publicAuctions(
  context: Context,
  { where, ...rest }: Pick<Prisma.AuctionFindManyArgs, 'where' | 'orderBy' | 'take'>,
): Promise<Auction[]> {
  const rows = await context.databases.general.auction.findMany({
    ...rest,
    where: { AND: [visibleAuctions(undefined), where ?? {}] },
  });
  return presentAuctions(context, undefined, rows.map(readAuction));
}

export async function publicDirections(queries: Queries): Promise<string[]> {
  const groups = await queries.auction.groupBy({
    by: 'direction',
    where: visibleAuctions(undefined),
    orderBy: { direction: 'asc' },
  });
  return groups.map(({ direction }) => direction);
}

export async function withOutcomes(queries: Queries, auctions: readonly Auction[]): Promise<Outcome[]> {
  const cleared = auctions.filter(({ status }) => status === 'cleared').map(({ id }) => id);
  const rows = await queries.resultPeriod.findMany({
    where: { auctionId: { in: cleared } },
    orderBy: { period: 'asc' },
  });
  return auctions.map((auction) => ({
    auction,
    periods: rows
      .filter(({ auctionId }) => auctionId === auction.id)
      .map((row) => ({ ...row, requestedMw: Number(row.requestedMw), price: row.price.toFixed(2) })),
  }));
}

/** Cleared and cancelled auctions, latest gate first. */
export async function pastOutcomes(
  context: Context,
  query: Filter & { limit: number; cursor?: string },
): Promise<{ outcomes: Outcome[]; nextCursor: string | null }> {
  const { auctions, nextCursor } = await listAuctions(context, undefined, { ...query, phase: 'past' });
  return { outcomes: await withOutcomes(context.databases.general, auctions), nextCursor };
}
