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
