import type { User } from '../../shared/api/accounts';
import type { IntradaySchedule } from '../../shared/api/intraday';
import { timeLabel } from '../../shared/calendar/market-time';
import { amountsText } from '../../shared/intraday/wording';
import { requireScheduleSender } from '../access/intraday';
import { findBorder } from '../borders/border';
import { companiesById } from '../companies/names';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { isUuid } from '../platform/ids';
import { requireRunning } from './advance';
import { beginCommand, inSession, record, sessionTerms, sessionTitle } from './command';
import { presentSchedule, type StoredSchedule, WITH_SESSION } from './present';
import { requireEachHour } from './checks';

async function findSchedule(queries: Queries, id: string): Promise<StoredSchedule> {
  const found =
    isUuid(id) && (await queries.intradaySchedule.findUnique({ where: { id }, include: WITH_SESSION }));
  if (found) return found;
  throw new Refusal('not-found', 'There is no such schedule.');
}

/** It may be sent again until the matching. One that is wrong is taken too: the rules say what follows from it. */
export function sendSchedule(
  { databases, clock }: Context,
  user: User,
  id: string,
  mw: number[],
): Promise<IntradaySchedule> {
  return databases.general.$transaction(async (transaction) => {
    const schedule = await findSchedule(transaction, id);
    const { companyId, counterpartId, direction } = schedule;
    const border = await findBorder(transaction, schedule.session.borderId);
    requireScheduleSender(user, border, sessionTerms(border).matchedBy, schedule);
    const command = inSession(await beginCommand(transaction, clock, border, user), schedule.session);
    const { span, times } = command.session;
    requireEachHour(span, mw, 'session');
    const stage = (await requireRunning(command))?.stage;
    const isWithdrawable = stage === 'matched' && (await findSchedule(transaction, id)).status === 'wrong';
    if (stage !== 'accepted' && !(isWithdrawable && mw.every((amount) => amount === 0))) {
      const remedy = isWithdrawable
        ? ` This one did not match. Withdraw it, with 0 MW in each hour, before ${timeLabel(times.repeatedMatchingAt)}.`
        : '';
      throw new Refusal(
        'deadline-passed',
        `Schedules were due before ${timeLabel(times.matchingAt, 'second')}.${remedy}`,
      );
    }
    const sent = await transaction.intradaySchedule.update({
      where: { id },
      data: { mw },
      include: WITH_SESSION,
    });
    await record(
      command,
      {
        action: `intraday-schedule.${isWithdrawable ? 'withdrawn' : 'sent'}`,
        subject: sessionTitle(command, direction),
        concernedId: companyId === user.company.id ? undefined : companyId,
        details: { schedule: amountsText(mw) },
      },
      [companyId, counterpartId],
    );
    return presentSchedule(user, sent, await companiesById(transaction, [companyId, counterpartId]));
  });
}
