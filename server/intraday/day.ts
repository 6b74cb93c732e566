import type { User } from '../../shared/api/accounts';
import type { IntradayDay, IntradayDayQuery, IntradaySession } from '../../shared/api/intraday';
import { at } from '../../shared/at';
import { marketHours } from '../../shared/calendar/market-time';
import { continuousGate, continuousOpening } from '../../shared/intraday/allocation';
import { type Session, sessionsOf } from '../../shared/intraday/sessions';
import { hourAt } from '../../shared/rights/hours';
import { ownParticipant } from '../access/roles';
import { companiesById } from '../companies/names';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import type { IntradaySession as StoredSession } from '../platform/prisma-client/client';
import { freeIntraday } from './capacity';
import { type BorderDay, findDay } from './command';
import { reasonBarredFromIntraday } from './eligibility';
import { hourOfDay } from './present';

function presentSession(session: Session, stored: StoredSession | undefined): IntradaySession {
  const { id, number, label, span, times } = session;
  const planned = session.isDroppedForMaintenance ? 'maintenance' : 'scheduled';
  const firstHour = hourOfDay(span.from);
  return {
    id,
    number,
    label,
    firstHour,
    lastHour: firstHour + span.to - span.from - 1,
    status: stored?.stage === 'cancelled' ? 'cancelled' : planned,
    reason: stored?.reason ?? null,
    opensAt: instantText(times.opensAt),
    closesAt: instantText(times.closesAt),
    assessmentAt: instantText(times.assessmentAt),
    acceptanceAt: instantText(times.acceptanceAt),
    matchingAt: instantText(times.matchingAt),
    repeatedMatchingAt: stored?.stage === 'matched' ? instantText(times.repeatedMatchingAt) : null,
  };
}

/** For each hour of the day, when its requests are taken. */
function windowsOf(
  { terms, day }: BorderDay,
  sessions: readonly Session[],
): Pick<Session['times'], 'opensAt' | 'closesAt'>[] {
  if (terms.procedure === 'sessions') {
    return sessions.flatMap(({ span, times }) => Array.from({ length: span.to - span.from }, () => times));
  }
  const opensAt = continuousOpening(terms, day);
  return marketHours(day).map(({ startsAt }) => ({
    opensAt,
    closesAt: continuousGate(terms, hourAt(startsAt)),
  }));
}

export async function getDay(
  { databases: { general }, clock }: Context,
  user: User,
  query: IntradayDayQuery,
): Promise<IntradayDay> {
  const borderDay = await findDay(general, query);
  const { border, terms, direction, day } = borderDay;
  const [now, companyId, borderId] = [await clock.now(general), ownParticipant(user), border.id];
  const [free, stored, suspensions, barred] = await Promise.all([
    freeIntraday(general, direction, day, now),
    general.intradaySession.findMany({ where: { borderId, day: day.toString() } }),
    general.intradaySuspension.findMany({ where: { borderId }, orderBy: { officeId: 'asc' } }),
    companyId &&
      reasonBarredFromIntraday({ transaction: general, border, now }, { companyId, direction, day }),
  ]);
  const named = await companiesById(
    general,
    suspensions.map(({ officeId }) => officeId),
  );
  const sessions = terms.procedure === 'sessions' ? sessionsOf(terms, borderId, day) : [];
  const windows = windowsOf(borderDay, sessions);
  return {
    direction,
    day: day.toString(),
    asOf: instantText(now),
    procedure: terms.procedure,
    hours: marketHours(day).map(({ hour, label }, index) => ({
      hour,
      label,
      freeMw: free?.[index] ?? null,
      opensAt: instantText(at(windows, index).opensAt),
      closesAt: instantText(at(windows, index).closesAt),
    })),
    sessions: sessions.map((session) =>
      presentSession(
        session,
        stored.find(({ id }) => id === session.id),
      ),
    ),
    suspensions: suspensions.map(({ officeId, reason }) => ({ office: named(officeId), reason })),
    barred: barred ? `${barred}.` : null,
  };
}
