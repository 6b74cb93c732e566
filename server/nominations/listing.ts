import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { NominationPage, NominationQuery } from '../../shared/api/nominations';
import { visibleHoldings } from '../access/rights';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import { Prisma } from '../platform/prisma-client/client';
import { askedSpan } from '../rights/listing';
import { presentNominations, type StoredNomination } from './store';

const ORDER = Prisma.sql`"firstHour", direction, "holderId", kind, version`;

export async function listNominations(
  queries: Queries,
  user: User,
  query: NominationQuery,
): Promise<NominationPage> {
  const visible = await visibleHoldings(queries, user);
  const { from, to } = askedSpan(query);
  const lastId = readCursor(query.cursor, z.uuid());
  const conditions = [
    'holderId' in visible
      ? Prisma.sql`"holderId" = ${visible.holderId}::uuid`
      : Prisma.sql`direction = ANY(${visible.direction.in}::text[])`,
    Prisma.sql`"firstHour" >= ${from} AND "firstHour" < ${to}`,
  ];
  if (query.direction) conditions.push(Prisma.sql`direction = ${query.direction}`);
  if (lastId) {
    conditions.push(
      Prisma.sql`(${ORDER}) > (SELECT ${ORDER} FROM "NominationVersion" WHERE id = ${lastId}::uuid)`,
    );
  }
  if (query.versions === 'standing') {
    conditions.push(Prisma.sql`NOT EXISTS (
      SELECT FROM "NominationVersion"
      WHERE (direction, "firstHour", kind, "holderId", version)
        = (own.direction, own."firstHour", own.kind, own."holderId", own.version + 1))`);
  }
  const found = await queries.$queryRaw<StoredNomination[]>`
    SELECT * FROM "NominationVersion" own WHERE ${Prisma.join(conditions, ' AND ')}
    ORDER BY ${ORDER} LIMIT ${query.limit + 1}`;
  const { rows, nextCursor } = toPage(found, query.limit, ({ id }) => id);
  return { nominations: await presentNominations(queries, rows), nextCursor };
}
