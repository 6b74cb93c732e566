import type { ComponentProps, ReactElement } from 'react';
import { monthAt } from '../../../shared/calendar/days';
import { timeLabel } from '../../../shared/calendar/market-time';
import { readTime } from '../../../shared/calendar/read-time';
import { monthsLabel } from '../../../shared/calendar/wording';
import { firstOpenMonth, noticeDeadline } from '../../../shared/participants/months';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { useConnection, useWorkspace } from '../context';
import { TextField } from '../parts/fields';
import type { BorderProps } from './border-task';

/** The first month that can still be changed, and a sentence on its deadline. */
export function useOpenMonth(
  { admission }: BorderProps,
  subject: 'balanceGroup' | 'counterpart',
): { month: string; hint: string } {
  const now = useConnection().clock.now();
  const { participation, terms } = readRulebook(admission.rulebook);
  const notice = participation[subject];
  if (!notice) return { month: monthAt(now), hint: '' };
  const month = firstOpenMonth(terms.workingDays, notice, now);
  const deadline = timeLabel(noticeDeadline(terms.workingDays, notice, month));
  return { month, hint: `${monthsLabel(month)} is the first month still open. Its deadline is ${deadline}.` };
}

export function ReceiptField(
  field: Pick<ComponentProps<typeof TextField>, 'value' | 'onChange' | 'error'>,
): ReactElement | null {
  if (useWorkspace().session.user.role !== 'operator') return null;
  return (
    <TextField
      label="The signed form came at"
      hint="Like 2027-03-26 09:45, Central European. Empty: now"
      {...field}
    />
  );
}

/** The request of a form that has a `ReceiptField`. Left empty, that means now. */
export function withReceipt<Values extends { receivedAt: string }>({
  receivedAt,
  ...values
}: Values): Omit<Values, 'receivedAt'> & { receivedAt?: string } {
  return receivedAt.trim()
    ? { ...values, receivedAt: new Date(readTime(receivedAt, 'receivedAt')).toISOString() }
    : values;
}
