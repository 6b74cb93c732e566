import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { Border, BorderPage, OfficePage } from '../../shared/api/borders';
import type { PageQuery } from '../../shared/api/fields';
import { otherAreaOf } from '../../shared/timetable/areas';
import { areaEicOf } from '../entsoe/areas';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import type { Prisma } from '../platform/prisma-client/client';

const include = { office: true, partner: true } as const;

function present(
  border: Prisma.BorderGetPayload<{ include: typeof include }>,
  user: User | undefined,
): Border {
  const { id, office, officeArea, partner } = border;
  return {
    ...border,
    office: { ...office, area: officeArea },
    partner: partner && { ...partner, area: otherAreaOf(id, officeArea) },
    areaEics: Object.fromEntries(id.split('-').map((area) => [area, areaEicOf(border, area)])),
    isOwn: [office, partner].some((tso) => tso !== null && tso.id === user?.company.id),
  };
}

export async function presentBorder(queries: Queries, user: User, id: string): Promise<Border> {
  return present(await queries.border.findUniqueOrThrow({ where: { id }, include }), user);
}

export async function listBorders(
  queries: Queries,
  user: User | undefined,
  { limit, cursor }: PageQuery,
): Promise<BorderPage> {
  const found = await queries.border.findMany({
    where: { id: { gt: readCursor(cursor, z.string().regex(/^[\w-]+$/)) } },
    include,
    orderBy: { id: 'asc' },
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  return { borders: rows.map((border) => present(border, user)), nextCursor };
}

export async function listOffices(queries: Queries, { limit, cursor }: PageQuery): Promise<OfficePage> {
  const found = await queries.company.findMany({
    where: { kind: 'office', id: { gt: readCursor(cursor, z.uuid()) } },
    orderBy: { id: 'asc' },
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  return { offices: rows, nextCursor };
}
