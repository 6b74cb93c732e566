import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { PageQuery } from '../../shared/api/fields';
import type {
  Resale as ApiResale,
  ResalePage,
  resaleQuerySchema,
  ResoldPage,
} from '../../shared/api/secondary';
import { at } from '../../shared/at';
import { PRODUCTS } from '../../shared/calendar/products';
import { amountOf, basisText } from '../../shared/secondary/resale-pay';
import { moneyText } from '../../shared/units/money';
import { priceText } from '../../shared/units/quantities';
import { requireOperator } from '../access/roles';
import { visibleResales } from '../access/secondary';
import { readAuction } from '../auctions/auction';
import { companiesById } from '../companies/names';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import type { Resale } from '../platform/prisma-client/client';
import { runsOf } from '../rights/ledger';
import { originsOf, rowsAfter, volumeOf } from './lookup';
import { payLinesOf, periodMw } from './resale-steps';
import { resoldInto } from './resold';

async function presentAll(queries: Queries, rows: readonly Resale[]): Promise<ApiResale[]> {
  const company = await companiesById(
    queries,
    rows.map(({ holderId }) => holderId),
  );
  const origin = await originsOf(queries, rows);
  return rows.map((row) => ({
    id: row.id,
    status: row.status,
    holder: company(row.holderId),
    rightId: row.rightId,
    rightTitle: origin(row.rightId).title,
    originalPrice: priceText(origin(row.rightId).priceCents),
    direction: row.direction,
    delivery: row.delivery,
    product: z.enum(PRODUCTS).parse(row.product),
    isHeldElsewhere: row.isHeldElsewhere,
    mw: periodMw(row),
    ...volumeOf(runsOf(row)),
    madeAt: row.madeAt.toISOString(),
    deadline: row.deadline.toISOString(),
    reason: row.reason,
    amount: row.amount?.toFixed(2) ?? null,
    lines: payLinesOf(row).map((line) => ({
      mwh: line.mwh,
      price: priceText(line.priceCents),
      amount: moneyText(amountOf([line])),
      basis: line.basis,
      reason: basisText(line),
    })),
  }));
}

export async function presentResale(queries: Queries, row: Resale): Promise<ApiResale> {
  return at(await presentAll(queries, [row]), 0);
}

export async function listResales(
  queries: Queries,
  user: User,
  { status, limit, cursor }: z.output<typeof resaleQuerySchema>,
): Promise<ResalePage> {
  const visible = await visibleResales(queries, user);
  const after = await rowsAfter(cursor, (id) => queries.resale.findFirst({ where: { id, ...visible } }));
  const found = await queries.resale.findMany({
    where: { ...visible, ...after, status },
    orderBy: { rank: 'desc' },
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  return { resales: await presentAll(queries, rows), nextCursor };
}

export async function listResoldCapacity(
  queries: Queries,
  user: User,
  { limit, cursor }: PageQuery,
): Promise<ResoldPage> {
  const officeId = requireOperator(user);
  const after = readCursor(cursor, z.string()) ?? '';
  const sealed = await queries.auction.findMany({
    where: { officeId, state: { in: ['draft', 'published', 'held'] } },
  });
  const found = [...(await resoldInto(queries, sealed.map(readAuction)))]
    .map(([auctionId, resoldMw]) => ({ auctionId, resoldMw }))
    .filter(({ auctionId }) => auctionId > after)
    .sort((first, second) => (first.auctionId < second.auctionId ? -1 : 1));
  const { rows, nextCursor } = toPage(found, limit, ({ auctionId }) => auctionId);
  return { auctions: rows, nextCursor };
}
