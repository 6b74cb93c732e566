import { Temporal } from 'temporal-polyfill';
import { daysAfter } from '../calendar/days';
import { moveOffHolidays, type WorkingDays } from '../calendar/working-days';
import type { LastDay, LatePaymentTerms } from './terms';

/** No rulebook says how to remind, or when interest and damages are due, so these are our own. */
const REMINDERS = 3;
const DAYS_BETWEEN_REMINDERS = 7;
export const DAYS_TO_PAY_A_CHARGE = 14;

export interface InvoiceDays {
  readonly issuedOn: string;
  readonly dueOn: string;
  /** Of delivery. */
  readonly lastMonth: string;
}

function namedDay(terms: LastDay, { issuedOn, dueOn, lastMonth }: InvoiceDays): Temporal.PlainDate {
  const due = Temporal.PlainDate.from(dueOn);
  switch (terms.rule) {
    case 'days-after-due':
      return due.add({ days: terms.days });
    case 'next-day-of-month':
      return due.add({ months: due.day > terms.day ? 1 : 0 }).with({ day: terms.day });
    case 'in-month-after-issue':
      return Temporal.PlainDate.from(issuedOn).add({ months: 1 }).with({ day: terms.day });
    case 'end-of-month-after-delivery':
      return Temporal.PlainDate.from(`${lastMonth}-01`).add({ months: 2 }).subtract({ days: 1 });
  }
}

/** A default is proposed once this day has ended. */
export function lastDayToPay(
  { lastDay, onHoliday }: LatePaymentTerms,
  workingDays: WorkingDays,
  invoice: InvoiceDays,
): string {
  const day = moveOffHolidays(workingDays, namedDay(lastDay, invoice), onHoliday).toString();
  return day > invoice.dueOn ? day : invoice.dueOn;
}

export interface Reminded {
  readonly reminders: number;
  readonly remindedOn: string | null;
}

/** The next reminder goes out once this day has ended; `null` after the last one. */
export function remindAfter(dueOn: string, { reminders, remindedOn }: Reminded): string | null {
  if (reminders >= REMINDERS) return null;
  return remindedOn === null ? dueOn : daysAfter(remindedOn, DAYS_BETWEEN_REMINDERS - 1);
}
