import type { User } from '../../shared/api/accounts';
import { tsoOf } from '../../shared/intraday/tso';
import { Refusal } from '../platform/http/problem';
import type { Border, IntradaySchedule, Prisma } from '../platform/prisma-client/client';
import { requireOperatorOn } from './borders';
import { operatedOffice, ownParticipant, requireTrader } from './roles';

/** A participant sees its own requests and standing. The operators and auditors of the border's TSOs see all. */
export function visibleIntraday(user: User, border: Border): { companyId?: string } {
  const companyId = ownParticipant(user);
  if (companyId) return { companyId };
  const isTso = [border.officeId, border.partnerId].includes(user.company.id);
  if (isTso && (user.role === 'operator' || user.role === 'auditor')) return {};
  throw new Refusal(
    'forbidden',
    `Only the operators and auditors of the TSOs on ${border.id} may read this.`,
  );
}

export function visibleSchedules(user: User, border: Border): Prisma.IntradayScheduleWhereInput {
  const { companyId } = visibleIntraday(user, border);
  return companyId ? { OR: [{ companyId }, { counterpartId: companyId }] } : {};
}

/** A partner learns that a schedule is due. The MW it hears from the company itself. */
export function seesAcceptedMw(user: User, { companyId }: IntradaySchedule): boolean {
  return (ownParticipant(user) ?? companyId) === companyId;
}

/** A TSO that is alone on this server plays both parts. */
export function requireTsoOf(user: User, border: Border, area: string, deed: string): void {
  if (requireOperatorOn(user, border) === tsoOf(border, area)) return;
  throw new Refusal('forbidden', `Only the TSO of ${area} may ${deed}.`);
}

/** The counterpart's traders send a schedule. The TSO that takes schedules enters one that came another way. */
export function requireScheduleSender(
  user: User,
  border: Border,
  area: string,
  { companyId, counterpartId }: IntradaySchedule,
): void {
  if (operatedOffice(user)) {
    requireTsoOf(user, border, area, 'enter a schedule');
    return;
  }
  const own = requireTrader(user);
  if (own === counterpartId) return;
  if (own === companyId) throw new Refusal('forbidden', 'Your 1:1 partner must send this schedule.');
  throw new Refusal('not-found', 'There is no such schedule.');
}
