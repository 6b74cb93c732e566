import { monthAt } from '../../shared/calendar/days';
import { dayLabel, marketDay, timeLabel } from '../../shared/calendar/market-time';
import { monthsLabel } from '../../shared/calendar/wording';
import { InputError } from '../../shared/input-error';
import { firstOpenMonth, noticeDeadline, noticeDeadlineFor } from '../../shared/participants/months';
import { operatedOffice } from '../access/roles';
import { Refusal } from '../platform/http/problem';
import type { Command } from './command';

const SUBJECTS = { balanceGroup: 'balance group', counterpart: '1:1 counterpart' } as const;

function timeOfReceipt({ user, now }: Command, receivedAt: string | undefined): number {
  if (receivedAt === undefined) return now;
  if (!operatedOffice(user)) throw new InputError('receivedAt', 'Only an operator may give it. Leave it out');
  if (Date.parse(receivedAt) <= now) return Date.parse(receivedAt);
  throw new InputError('receivedAt', `That time is yet to come. It is now ${timeLabel(now)}`);
}

/**
 * Refuses a change from this month on that has not come in time. It returns when it came, for the audit log.
 * What changes nothing, because it `isFirst`, need only be in time for the next day that can be used.
 */
export function requireNotice(
  command: Command,
  subject: keyof typeof SUBJECTS,
  month: string,
  receivedAt?: string,
  { isFirst } = { isFirst: false },
): string {
  const { participation, terms } = command.rulebook;
  const notice = participation[subject];
  if (!notice) {
    throw new Refusal(
      'condition-not-met',
      `The rules of ${command.admission.borderId} have no ${SUBJECTS[subject]}.`,
    );
  }
  const received = timeOfReceipt(command, receivedAt);
  const deadline = noticeDeadline(terms.workingDays, notice, month);
  if (received < deadline) return timeLabel(received);
  const today = marketDay(command.now);
  if (isFirst && month >= monthAt(command.now)) {
    let day = marketDay(received);
    while (received >= noticeDeadlineFor(terms.workingDays, notice, day)) day = day.add({ days: 1 });
    const eve = day.subtract({ days: 1 });
    if (eve.toString() <= today.toString()) return timeLabel(received);
    throw new Refusal(
      'deadline-passed',
      `A first ${SUBJECTS[subject]} needs ${notice.workingDays} working days' notice, so this one holds from ${dayLabel(day)}. Record it on ${dayLabel(eve)} or later, with the time at which it came.`,
    );
  }
  const rule = `A change of ${SUBJECTS[subject]} needs ${notice.workingDays} working days' notice`;
  const open = monthsLabel(firstOpenMonth(terms.workingDays, notice, received));
  throw new Refusal(
    'deadline-passed',
    `${rule}: for ${monthsLabel(month)}, before ${timeLabel(deadline)}. The first month still open is ${open}.`,
  );
}
