import { Temporal } from 'temporal-polyfill';
import type { User } from '../../shared/api/accounts';
import type { NominationDeadlines } from '../../shared/api/nominations';
import { dayLabel } from '../../shared/calendar/market-time';
import { firstOpenDay, nominationDeadline, withSetTime } from '../../shared/nominations/deadlines';
import { isSetByOperator, kindsUnder } from '../../shared/nominations/terms';
import { directionsOf } from '../../shared/rulebooks/border';
import { requireOperatorOn } from '../access/borders';
import { audit } from '../audit/audit';
import { findBorder } from '../borders/border';
import { tellCompanies } from '../events/events';
import { notify } from '../notices/notify';
import { participantsOn } from '../participants/bidders';
import { officesOf } from '../participants/store';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { lockRights } from '../rights/ledger';
import { requireRules } from './rules';

export async function nextDeadlines(
  queries: Queries,
  borderId: string,
  now: number,
): Promise<NominationDeadlines> {
  const rules = await requireRules(queries, borderId);
  return {
    isSetByOperator: isSetByOperator(rules.terms),
    setTime: rules.setTimes.at(-1)?.time ?? null,
    next: kindsUnder(rules.terms).map((kind) => {
      const day = firstOpenDay(rules, kind, now);
      return { kind, day: day.toString(), deadline: instantText(nominationDeadline(rules, kind, day)) };
    }),
  };
}

export function setNominationDeadline(
  { databases, clock }: Context,
  user: User,
  borderId: string,
  time: string,
): Promise<NominationDeadlines> {
  return databases.general.$transaction(async (transaction) => {
    const border = await findBorder(transaction, borderId);
    requireOperatorOn(user, border);
    await lockRights(transaction, borderId);
    const at = await clock.now(transaction);
    const rules = await requireRules(transaction, borderId);
    if (!isSetByOperator(rules.terms)) {
      throw new Refusal(
        'condition-not-met',
        `The rulebook of ${borderId} fixes its deadlines for nomination.`,
      );
    }
    const { firstDay } = withSetTime(rules, time, at);
    await transaction.nominationDeadline.deleteMany({ where: { borderId, firstDay: { gte: firstDay } } });
    await transaction.nominationDeadline.create({ data: { borderId, firstDay, time } });
    // The next sweep works out anew when each right is due.
    await transaction.pendingLapse.updateMany({
      where: { direction: { in: directionsOf(borderId) } },
      data: { dueAt: new Date(at) },
    });
    const from = dayLabel(Temporal.PlainDate.from(firstDay));
    const details = { deadline: `${time} on the day before delivery`, from };
    await audit(transaction, {
      at,
      by: user,
      action: 'nomination-deadline.set',
      subject: borderId,
      borderId,
      details,
    });
    const to = await participantsOn(transaction, borderId);
    await notify(transaction, {
      to,
      at,
      kind: 'nomination-deadline-set',
      title: `A new deadline for nominations on ${borderId}`,
      text: `For delivery from ${from} on, nominate before ${details.deadline}. What is not nominated by then is lost.`,
    });
    await tellCompanies(transaction, [...to, ...officesOf(border)], 'rights');
    return nextDeadlines(transaction, borderId, at);
  });
}
