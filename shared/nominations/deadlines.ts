import type { Temporal } from 'temporal-polyfill';
import { marketDay, marketInstant } from '../calendar/market-time';
import { addWorkingDays } from '../calendar/working-days';
import type { NominationKind, NominationTerms } from './terms';

/** A time on the day before delivery that an operator has set, for the delivery days from `firstDay` on. */
export interface SetTime {
  readonly firstDay: string;
  readonly time: string;
}

/** All that a border's deadlines follow from. */
export interface DeadlineRules {
  readonly terms: NominationTerms;
  /** The earliest first. */
  readonly setTimes: readonly SetTime[];
}

/** A nomination goes to both TSOs, so the earlier of their times binds. */
export function bindingTime(byTso: Readonly<Record<string, string>>): string | undefined {
  return Object.values(byTso).sort()[0];
}

/** A nomination that is received at this instant or later is late. */
export function nominationDeadline(
  { terms, setTimes }: DeadlineRules,
  kind: NominationKind,
  day: Temporal.PlainDate,
): number {
  const dueBy = terms.dueBy[kind] ?? {};
  const time =
    dueBy === 'operator'
      ? setTimes.filter(({ firstDay }) => firstDay <= day.toString()).at(-1)?.time
      : bindingTime(dueBy);
  // Nobody loses a right at a time that was never announced.
  if (time === undefined) return marketInstant(day);
  const { schedulingDays } = terms;
  return marketInstant(
    schedulingDays ? addWorkingDays(schedulingDays, day, -1) : day.subtract({ days: 1 }),
    time,
  );
}

/** The first delivery day that can still be nominated. Every later one can be too. */
export function firstOpenDay(rules: DeadlineRules, kind: NominationKind, now: number): Temporal.PlainDate {
  let day = marketDay(now).add({ days: 1 });
  while (nominationDeadline(rules, kind, day) <= now) day = day.add({ days: 1 });
  return day;
}

/** A new time neither reopens a day that is closed nor closes one at once. */
export function withSetTime(rules: DeadlineRules, time: string, now: number): SetTime {
  const firstDays = [rules, { ...rules, setTimes: [{ firstDay: '', time }] }].map((each) =>
    firstOpenDay(each, 'long-term', now).toString(),
  );
  return { firstDay: firstDays.reduce((later, day) => (day > later ? day : later)), time };
}
