import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type {
  IntradayListQuery,
  IntradayRequestPage,
  IntradaySchedulePage,
  IntradayStandingPage,
} from '../../shared/api/intraday';
import { visibleIntraday, visibleSchedules } from '../access/intraday';
import { findBorder } from '../borders/border';
import { companiesById } from '../companies/names';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import { findDay } from './command';
import { presentRequest, presentSchedule, WITH_SESSION } from './present';

export async function listRequests(
  queries: Queries,
  user: User,
  { limit, cursor, ...query }: IntradayListQuery,
): Promise<IntradayRequestPage> {
  const { border, direction, day } = await findDay(queries, query);
  // Requests are only ever added at the end, so a count is a stable place. A rank would tell of other companies'.
  const skip = readCursor(cursor, z.int32().min(0)) ?? 0;
  const found = await queries.intradayRequest.findMany({
    where: { ...visibleIntraday(user, border), direction, day: day.toString() },
    include: WITH_SESSION,
    orderBy: { rank: 'asc' },
    skip,
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, () => skip + limit);
  const named = await companiesById(
    queries,
    rows.map(({ companyId }) => companyId),
  );
  return { requests: rows.map((request) => presentRequest(request, named)), nextCursor };
}

export async function listSchedules(
  queries: Queries,
  user: User,
  { limit, cursor, ...query }: IntradayListQuery,
): Promise<IntradaySchedulePage> {
  const { border, direction, day } = await findDay(queries, query);
  const found = await queries.intradaySchedule.findMany({
    where: {
      ...visibleSchedules(user, border),
      id: { gt: readCursor(cursor, z.uuid()) },
      direction,
      session: { borderId: border.id, day: day.toString() },
    },
    include: WITH_SESSION,
    orderBy: { id: 'asc' },
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ id }) => id);
  const named = await companiesById(
    queries,
    rows.flatMap((row) => [row.companyId, row.counterpartId]),
  );
  return { schedules: rows.map((schedule) => presentSchedule(user, schedule, named)), nextCursor };
}

export async function listStandings(
  queries: Queries,
  user: User,
  borderId: string,
  { limit, cursor }: Pick<IntradayListQuery, 'limit' | 'cursor'>,
): Promise<IntradayStandingPage> {
  const visible = visibleIntraday(user, await findBorder(queries, borderId));
  const found = await queries.intradayStanding.findMany({
    where: { borderId, AND: [visible, { companyId: { gt: readCursor(cursor, z.uuid()) } }] },
    orderBy: { companyId: 'asc' },
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ companyId }) => companyId);
  const named = await companiesById(
    queries,
    rows.map(({ companyId }) => companyId),
  );
  const standings = rows.map(({ companyId, faults, warnedAt, excludedAt }) => ({
    company: named(companyId),
    faults,
    warnedAt: warnedAt?.toISOString() ?? null,
    excludedAt: excludedAt?.toISOString() ?? null,
  }));
  return { standings, nextCursor };
}
