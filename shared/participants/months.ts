import { Temporal } from 'temporal-polyfill';
import { addMonths, monthAt } from '../calendar/days';
import { marketInstant } from '../calendar/market-time';
import { addWorkingDays, type WorkingDays } from '../calendar/working-days';
import type { NoticeTerms } from './terms';

/** A notice that is received at this instant or later is too late for the month. */
export function noticeDeadline(workingDays: WorkingDays, notice: NoticeTerms, month: string): number {
  return noticeDeadlineFor(workingDays, notice, Temporal.PlainDate.from(`${month}-01`));
}

/** The same, for what is to hold from a day on. */
export function noticeDeadlineFor(
  workingDays: WorkingDays,
  notice: NoticeTerms,
  firstDay: Temporal.PlainDate,
): number {
  const day = addWorkingDays(workingDays, firstDay, -notice.workingDays);
  return notice.time ? marketInstant(day, notice.time) : marketInstant(day.add({ days: 1 }));
}

/** The first month that a notice received now can change. */
export function firstOpenMonth(workingDays: WorkingDays, notice: NoticeTerms, now: number): string {
  let month = monthAt(now);
  while (now >= noticeDeadline(workingDays, notice, month)) month = addMonths(month, 1);
  return month;
}
