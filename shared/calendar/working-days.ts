import type { Temporal } from 'temporal-polyfill';
import * as z from 'zod';
import { COUNTRIES, isHoliday, monthAndDay } from './holidays';

/** Monday to Friday, less these countries' holidays and these days (`MM-DD`) of every year. */
export const workingDaysSchema = z.object({
  holidaysOf: z.array(z.enum(COUNTRIES)),
  closedOn: z.array(z.string().regex(/^\d\d-\d\d$/)),
});
export type WorkingDays = z.infer<typeof workingDaysSchema>;

export function isWorkingDay(workingDays: WorkingDays, day: Temporal.PlainDate): boolean {
  return (
    day.dayOfWeek <= 5 &&
    !workingDays.closedOn.includes(monthAndDay(day)) &&
    !workingDays.holidaysOf.some((country) => isHoliday(country, day))
  );
}

/** The working day that lies so many of them after this day, or before it if the count is negative. */
export function addWorkingDays(
  workingDays: WorkingDays,
  from: Temporal.PlainDate,
  count: number,
): Temporal.PlainDate {
  let day = from;
  for (let left = Math.abs(count); left > 0;) {
    day = day.add({ days: Math.sign(count) });
    if (isWorkingDay(workingDays, day)) left--;
  }
  return day;
}

/** Where a time limit goes that is a public holiday. `before` sends a Sunday, or a holiday after one, forward. */
export type HolidayRule = 'before' | 'after';

/** The texts tell holidays and Sundays from Saturdays, and move no Saturday. */
export function moveOffHolidays(
  workingDays: WorkingDays,
  day: Temporal.PlainDate,
  rule: HolidayRule | undefined,
): Temporal.PlainDate {
  if (rule === 'before' && day.dayOfWeek === 7) return addWorkingDays(workingDays, day, 1);
  if (!rule || !workingDays.holidaysOf.some((country) => isHoliday(country, day))) return day;
  return addWorkingDays(workingDays, day, rule === 'after' || day.dayOfWeek === 1 ? 1 : -1);
}
