import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import { consequencesSchema, type DefaultPage } from '../../shared/api/arrears';
import type { PageQuery } from '../../shared/api/fields';
import { visibleAccounts } from '../access/finance';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';
import type { Company, DefaultCase } from '../platform/prisma-client/client';

export type Case = DefaultCase & { company: Company };

export async function findDefault(queries: Queries, user: User, id: string): Promise<Case> {
  const where = { id, ...visibleAccounts(user) };
  const found = isUuid(id) && (await queries.defaultCase.findFirst({ where, include: { company: true } }));
  if (found) return found;
  throw new Refusal('not-found', 'There is no such default. Check its id.');
}

export async function listDefaults(
  queries: Queries,
  user: User,
  { limit, cursor }: PageQuery,
): Promise<DefaultPage> {
  const after = readCursor(cursor, z.uuid());
  const found = await queries.defaultCase.findMany({
    where: visibleAccounts(user),
    include: {
      company: { select: { id: true, name: true } },
      invoice: { select: { id: true, number: true } },
    },
    orderBy: { rank: 'desc' },
    take: limit + 1,
    ...(after && { skip: 1, cursor: { id: after } }),
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  const defaults = rows.map(({ id, company, direction, invoice, grounds, status, reason, ...row }) => ({
    ...{ id, company, direction, invoice, grounds, status, reason },
    proposedAt: row.proposedAt.toISOString(),
    endedAt: row.endedAt?.toISOString() ?? null,
    consequences: consequencesSchema.nullable().parse(row.consequences),
  }));
  return { defaults, nextCursor };
}
