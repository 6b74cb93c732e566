import type { User } from '../../shared/api/accounts';
import type * as api from '../../shared/api/intraday';
import { marketDay } from '../../shared/calendar/market-time';
import { spanOfDay, startOf } from '../../shared/rights/hours';
import { seesAcceptedMw } from '../access/intraday';
import { companiesById, type Namer } from '../companies/names';
import type { Queries } from '../platform/database/database';
import type { IntradayRequest, IntradaySchedule, IntradaySession } from '../platform/prisma-client/client';

export type StoredRequest = IntradayRequest & { session: IntradaySession | null };
export type StoredSchedule = IntradaySchedule & { session: IntradaySession };

export const WITH_SESSION = { session: true } as const;

export function hourOfDay(hour: number): number {
  return hour - spanOfDay(marketDay(startOf(hour))).from + 1;
}

export function presentRequest(request: StoredRequest, named: Namer): api.IntradayRequest {
  const { id, direction, day, mw, status, reason } = request;
  return {
    id,
    company: named(request.companyId),
    direction,
    day,
    session: request.session?.number ?? null,
    firstHour: hourOfDay(request.firstHour),
    mw,
    receivedAt: request.receivedAt.toISOString(),
    status,
    reason,
  };
}

export async function fetchRequest(queries: Queries, id: string): Promise<api.IntradayRequest> {
  const request = await queries.intradayRequest.findUniqueOrThrow({ where: { id }, include: WITH_SESSION });
  return presentRequest(request, await companiesById(queries, [request.companyId]));
}

export function presentSchedule(user: User, schedule: StoredSchedule, named: Namer): api.IntradaySchedule {
  const { id, direction, session, mw, status } = schedule;
  return {
    id,
    company: named(schedule.companyId),
    counterpart: named(schedule.counterpartId),
    direction,
    day: session.day,
    session: session.number,
    firstHour: hourOfDay(schedule.firstHour),
    acceptedMw: seesAcceptedMw(user, schedule) ? schedule.acceptedMw : null,
    mw: mw.length > 0 ? mw : null,
    status,
  };
}
