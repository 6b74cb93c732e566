import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { PageQuery } from '../../shared/api/fields';
import type { NoticePage } from '../../shared/api/notices';
import { readableNotices } from '../access/notices';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';

export async function listNotices(
  queries: Queries,
  user: User,
  { limit, cursor }: PageQuery,
): Promise<NoticePage> {
  const lastId = readCursor(cursor, z.uuid());
  const found = await queries.notice.findMany({
    where: readableNotices(user),
    include: { reads: { where: { userId: user.id } } },
    orderBy: [{ at: 'desc' }, { written: 'desc' }],
    ...(lastId && { cursor: { id: lastId }, skip: 1 }),
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  const notices = rows.map((row) => ({ ...row, at: row.at.toISOString(), isRead: row.reads.length > 0 }));
  return { notices, nextCursor };
}

export function countUnread(queries: Queries, user: User): Promise<number> {
  return queries.notice.count({ where: { ...readableNotices(user), reads: { none: { userId: user.id } } } });
}

/** It goes by a notice that the user has seen, so one that arrives meanwhile stays unread. */
export async function markRead(
  queries: Queries,
  user: User,
  id: string,
  withEarlier: boolean,
): Promise<void> {
  const where = { id, ...readableNotices(user) };
  const notice = isUuid(id) && (await queries.notice.findFirst({ where }));
  if (!notice) throw new Refusal('not-found', 'Your company has no such notice. Check its id.');
  await queries.$executeRaw`
    INSERT INTO "NoticeRead" ("userId", "noticeId")
    SELECT ${user.id}::uuid, id FROM "Notice"
    WHERE "companyId" = ${notice.companyId}::uuid
      AND (id = ${id}::uuid OR ${withEarlier} AND (at, written) < (${notice.at}, ${notice.written}))
    ORDER BY written
    ON CONFLICT DO NOTHING`;
}
