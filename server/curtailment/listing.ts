import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type {
  CompensationPage,
  compensationQuerySchema,
  Curtailment,
  CurtailmentPage,
} from '../../shared/api/curtailment';
import type { PageQuery } from '../../shared/api/fields';
import {
  type CompensationLine,
  type Settlement,
  SETTLEMENTS,
  type Totals,
  totalsOf,
} from '../../shared/curtailment/compensation';
import { groupBy } from '../../shared/group-by';
import { visibleCurtailments } from '../access/curtailment';
import { companiesById } from '../companies/names';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import type { Curtailment as CurtailmentRow, Prisma } from '../platform/prisma-client/client';
import { storedPeriods } from './limits';
import { linePresenter, presentTotals } from './present';

const settlementSchema = z.enum(SETTLEMENTS);
const settlementOf = (line: { settlement: string }): Settlement => settlementSchema.parse(line.settlement);

/** Nothing is owed for the right of a cancelled auction, so nothing is owed for its curtailment either. */
async function voidedRightIds(queries: Queries): Promise<string[]> {
  const rights = await queries.right.findMany({
    where: { auction: { state: 'cancelled' }, movements: { some: { kind: 'curtailment' } } },
    select: { id: true },
  });
  return rights.map(({ id }) => id);
}

const NIL = { settlement: 'auction-cancelled', priceCents: 0 } as const;

interface Sum extends Pick<CompensationLine, 'mwh' | 'priceCents' | 'settlement'> {
  key: string;
}

/** The totals of those lines that have the same value in one column. */
export async function totalsBy(
  queries: Queries,
  column: 'curtailmentId' | 'holderId',
  where: Prisma.CompensationWhereInput,
): Promise<Map<string, Totals>> {
  const sumsOf = async (rightId: Prisma.UuidFilter<'Compensation'>): Promise<Sum[]> => {
    const sums = await queries.compensation.groupBy({
      by: [column, 'settlement', 'priceCents'],
      where: { AND: where, rightId },
      _sum: { mwh: true },
    });
    return sums.map((sum) => ({
      key: sum[column],
      priceCents: sum.priceCents,
      mwh: sum._sum.mwh ?? 0,
      settlement: settlementOf(sum),
    }));
  };
  const voided = await voidedRightIds(queries);
  const sums = [
    ...(await sumsOf({ notIn: voided })),
    ...(await sumsOf({ in: voided })).map((sum) => ({ ...sum, ...NIL })),
  ];
  return new Map([...groupBy(sums, ({ key }) => key)].map(([key, group]) => [key, totalsOf(group)]));
}

/** Each with the totals of the lines that its reader may see. */
export async function presentCurtailments(
  queries: Queries,
  rows: readonly CurtailmentRow[],
  lines: Prisma.CompensationWhereInput,
): Promise<Curtailment[]> {
  const curtailmentId = { in: rows.map(({ id }) => id) };
  const totals = await totalsBy(queries, 'curtailmentId', { ...lines, curtailmentId });
  const named = await companiesById(
    queries,
    rows.map(({ officeId }) => officeId),
  );
  return rows.map((row) => ({
    id: row.id,
    direction: row.direction,
    periods: storedPeriods(row),
    isForceMajeure: row.isForceMajeure,
    cause: row.cause,
    issuedAt: row.issuedAt.toISOString(),
    office: named(row.officeId).name,
    ...presentTotals(totals.get(row.id) ?? totalsOf([])),
  }));
}

/** A cursor is the id of a page's last row, since a rank would tell of others' lines. */
function after(cursor: string | undefined): { cursor?: { id: string }; skip?: number } {
  const id = readCursor(cursor, z.uuid());
  return id === undefined ? {} : { cursor: { id }, skip: 1 };
}

export async function listCurtailments(
  queries: Queries,
  user: User,
  { limit, cursor }: PageQuery,
): Promise<CurtailmentPage> {
  const visible = await visibleCurtailments(queries, user);
  const found = await queries.curtailment.findMany({
    where: visible.curtailments,
    orderBy: { rank: 'desc' },
    take: limit + 1,
    ...after(cursor),
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  return { curtailments: await presentCurtailments(queries, rows, visible.lines), nextCursor };
}

export async function listCompensation(
  queries: Queries,
  user: User,
  { limit, cursor, month }: z.output<typeof compensationQuerySchema>,
): Promise<CompensationPage> {
  const found = await queries.compensation.findMany({
    where: { ...(await visibleCurtailments(queries, user)).lines, month },
    orderBy: { rank: 'asc' },
    take: limit + 1,
    ...after(cursor),
    include: {
      curtailment: { select: { issuedAt: true, cause: true, direction: true } },
    },
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  const present = await linePresenter(
    queries,
    rows.map(({ rightId }) => rightId),
  );
  const named = await companiesById(
    queries,
    rows.map(({ holderId }) => holderId),
  );
  const voided = await voidedRightIds(queries);
  const lines = rows.map(({ id, curtailmentId, curtailment, holderId, month, ...row }) => ({
    id,
    curtailmentId,
    ...curtailment,
    issuedAt: curtailment.issuedAt.toISOString(),
    holder: named(holderId),
    month,
    ...present(row.rightId, {
      ...row,
      from: row.firstHour,
      to: row.endHour,
      settlement: settlementOf(row),
      ...(voided.includes(row.rightId) && NIL),
    }),
  }));
  return { lines, nextCursor };
}
