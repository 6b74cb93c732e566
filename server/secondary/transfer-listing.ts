import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { PageQuery } from '../../shared/api/fields';
import type {
  Transfer as ApiTransfer,
  TransfereePage,
  TransferHours,
  TransferPage,
  transferQuerySchema,
} from '../../shared/api/secondary';
import { at } from '../../shared/at';
import { startOf } from '../../shared/rights/hours';
import { toHourly } from '../../shared/rights/runs';
import { priceText } from '../../shared/units/quantities';
import { requireTrader } from '../access/roles';
import { requireAdmitted, seesTransferorsHoldings, visibleTransfers } from '../access/secondary';
import { findBorder } from '../borders/border';
import { companiesById } from '../companies/names';
import { instantText } from '../platform/clock';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';
import type { Transfer } from '../platform/prisma-client/client';
import { runsOf } from '../rights/ledger';
import { spanOver } from './holdings';
import { originsOf, rowsAfter, volumeOf } from './lookup';

export async function findTransfer(queries: Queries, user: User, id: string): Promise<Transfer> {
  const visible = await visibleTransfers(queries, user);
  const transfer = isUuid(id) && (await queries.transfer.findFirst({ where: { id, ...visible } }));
  if (transfer) return transfer;
  throw new Refusal('not-found', 'There is no such transfer. Check its id.');
}

async function presentAll(queries: Queries, user: User, rows: readonly Transfer[]): Promise<ApiTransfer[]> {
  const company = await companiesById(
    queries,
    rows.flatMap(({ transferorId, transfereeId }) => [transferorId, transfereeId]),
  );
  const origin = await originsOf(queries, rows);
  return rows.map((row) => {
    const { auction, title, priceCents } = origin(row.rightId);
    const seesSource = seesTransferorsHoldings(user, row);
    return {
      id: row.id,
      status: row.status,
      transferor: company(row.transferorId),
      transferee: company(row.transfereeId),
      direction: row.direction,
      auctionId: auction.id,
      auctionTitle: title,
      price: priceText(priceCents),
      priceUnit: auction.terms.priceUnit,
      rightId: seesSource ? row.rightId : row.newRightId,
      from: instantText(startOf(row.firstHour)),
      to: instantText(startOf(row.endHour)),
      ...volumeOf(runsOf(row)),
      offeredAt: row.offeredAt.toISOString(),
      deadline: row.deadline.toISOString(),
      endedAt: row.endedAt?.toISOString() ?? null,
      reason: seesSource ? row.reason : null,
    };
  });
}

export async function presentTransfer(queries: Queries, user: User, row: Transfer): Promise<ApiTransfer> {
  return at(await presentAll(queries, user, [row]), 0);
}

export async function getTransfer(queries: Queries, user: User, id: string): Promise<TransferHours> {
  const row = await findTransfer(queries, user, id);
  return { ...(await presentTransfer(queries, user, row)), mw: [...toHourly(spanOver([row]), runsOf(row))] };
}

export async function listTransfers(
  queries: Queries,
  user: User,
  { status, limit, cursor }: z.output<typeof transferQuerySchema>,
): Promise<TransferPage> {
  const visible = await visibleTransfers(queries, user);
  const after = await rowsAfter(cursor, (id) => queries.transfer.findFirst({ where: { id, ...visible } }));
  const found = await queries.transfer.findMany({
    where: { ...visible, ...after, status },
    orderBy: { rank: 'desc' },
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  return { transfers: await presentAll(queries, user, rows), nextCursor };
}

export async function listTransferees(
  queries: Queries,
  user: User,
  borderId: string,
  { limit, cursor }: PageQuery,
): Promise<TransfereePage> {
  const companyId = requireTrader(user);
  await findBorder(queries, borderId);
  await requireAdmitted(queries, user, borderId);
  const skip = readCursor(cursor, z.int32().min(0)) ?? 0;
  const found = await queries.company.findMany({
    where: { id: { not: companyId }, admissions: { some: { borderId, status: 'admitted' } } },
    select: { id: true, name: true },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
    skip,
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, () => skip + limit);
  return { companies: rows, nextCursor };
}
