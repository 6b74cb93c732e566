import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { AuditEntry, AuditPage, auditQuerySchema } from '../../shared/api/audit';
import { at } from '../../shared/at';
import { readableEntries } from '../access/audit';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import { Prisma } from '../platform/prisma-client/client';

// By number, since PostgreSQL does not read every year that ISO 8601 can write.
const instant = (text: string): Prisma.Sql => Prisma.sql`to_timestamp(${Date.parse(text)}::float8 / 1000)`;

export async function listAuditEntries(
  queries: Queries,
  user: User,
  { from, before, auctionId, limit, cursor }: z.output<typeof auditQuerySchema>,
): Promise<AuditPage> {
  const conditions = [readableEntries(user)];
  const lastId = readCursor(cursor, z.uuid());
  if (from) conditions.push(Prisma.sql`entry.at >= ${instant(from)}`);
  if (before) conditions.push(Prisma.sql`entry.at < ${instant(before)}`);
  if (auctionId) conditions.push(Prisma.sql`entry."auctionId" = ${auctionId}`);
  if (lastId) {
    conditions.push(
      Prisma.sql`(entry.at, entry.id) < (SELECT at, id FROM "AuditEntry" WHERE "publicId" = ${lastId}::uuid)`,
    );
  }
  const where = Prisma.join(conditions, ' AND ');

  const found = await queries.$queryRaw<(Omit<AuditEntry, 'at'> & { at: Date })[]>`
    SELECT entry."publicId" AS id, entry.at, entry.action, entry.subject, entry."auctionId", entry."borderId",
      entry.details, actor.name AS "user", company.name AS company, concerned.name AS concerned,
      CASE WHEN entry."companyId" = ${user.company.id}::uuid THEN actor.email END AS email
    FROM "AuditEntry" entry
    LEFT JOIN "User" actor ON actor.id = entry."userId"
    LEFT JOIN "Company" company ON company.id = entry."companyId"
    LEFT JOIN "Company" concerned ON concerned.id = entry."concernedId"
    WHERE ${where} ORDER BY entry.at DESC, entry.id DESC LIMIT ${limit + 1}`;
  const counted = lastId
    ? null
    : await queries.$queryRaw<{ total: number }[]>`
        SELECT count(*)::int AS total FROM "AuditEntry" entry WHERE ${where}`;

  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  return {
    entries: rows.map((row) => ({ ...row, at: row.at.toISOString() })),
    total: counted && at(counted, 0).total,
    nextCursor,
  };
}
