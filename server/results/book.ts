import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { PageQuery } from '../../shared/api/fields';
import type { BookPage } from '../../shared/api/results';
import { at } from '../../shared/at';
import { requireOpenBook } from '../access/auctions';
import { findAuction } from '../auctions/auction';
import { atGate } from '../auctions/closing';
import { arrivalsInForce, readVersion } from '../ladders/store';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';

export async function getBook(
  queries: Queries,
  auctionId: string,
  user: User,
  { limit, cursor }: PageQuery,
): Promise<BookPage> {
  const auction = await findAuction(queries, auctionId, user);
  const closing = requireOpenBook(user, auction, await queries.closing.findUnique({ where: { auctionId } }));
  const inForce = (await arrivalsInForce(queries, [auctionId])).get(auctionId) ?? [];
  const found = await queries.ladderVersion.findMany({
    where: { arrival: { in: inForce }, companyId: { gt: readCursor(cursor, z.uuid()) } },
    orderBy: { companyId: 'asc' },
    take: limit + 1,
    include: { company: { select: { id: true, name: true } }, award: { select: { amount: true } } },
  });
  const { rows, nextCursor } = toPage(found, limit, ({ companyId }) => companyId);
  // Counted within this auction, since the gaps in the stored numbers would tell of sealed submissions to others.
  const versions = await queries.ladderVersion.findMany({
    where: { auctionId },
    orderBy: { arrival: 'asc' },
    select: { arrival: true },
  });
  const turns = new Map(versions.map(({ arrival }, turn) => [Number(arrival), turn + 1]));
  const ladders = atGate(closing, rows.map(readVersion)).map((ladder, index) => ({
    ...ladder,
    company: at(rows, index).company,
    amount: at(rows, index).award?.amount.toFixed(2) ?? null,
    bids: ladder.bids.map((bid) => ({ ...bid, arrival: turns.get(bid.arrival) ?? 0 })),
  }));
  return { ladders, ladderCount: inForce.length, nextCursor };
}
