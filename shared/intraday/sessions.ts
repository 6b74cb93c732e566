import type { Temporal } from 'temporal-polyfill';
import { dayLabel, MARKET_ZONE } from '../calendar/market-time';
import { addWorkingDays } from '../calendar/working-days';
import { hourAt, type Span } from '../rights/hours';
import { type SessionTerms, type Step, STEPS } from './terms';

/** It serves both directions of its border. */
export interface Session {
  /** Such as `AT-CZ-2027-03-28-1`. */
  readonly id: string;
  readonly day: Temporal.PlainDate;
  /** From 1. */
  readonly number: number;
  /** `00:00–04:00`. */
  readonly label: string;
  readonly span: Span;
  readonly times: Readonly<Record<Step, number>>;
  readonly isDroppedForMaintenance: boolean;
}

export function sessionsInDay({ clockHours }: SessionTerms): number {
  return 24 / clockHours;
}

function isMaintenanceDay({ maintenance }: SessionTerms, day: Temporal.PlainDate): boolean {
  const eve = day.subtract({ days: ((day.dayOfWeek - maintenance.weekday + 7) % 7) + 1 });
  return addWorkingDays(maintenance.workingDays, eve, 1).equals(day);
}

export function sessionOf(
  terms: SessionTerms,
  borderId: string,
  day: Temporal.PlainDate,
  number: number,
): Session {
  const [first, end] = [(number - 1) * terms.clockHours, number * terms.clockHours];
  // A time that the clocks skip comes an hour later. Of one that they repeat, the first counts.
  const instantAt = (minutes: number): number =>
    day.toPlainDateTime().add({ minutes }).toZonedDateTime(MARKET_ZONE).epochMilliseconds;
  const times = STEPS.map((step) => [step, instantAt(first * 60 - terms.clockMinutesBefore[step])]);
  return {
    id: `${borderId}-${day.toString()}-${number}`,
    day,
    number,
    label: [first, end].map((hour) => `${String(hour).padStart(2, '0')}:00`).join('–'),
    span: { from: hourAt(instantAt(first * 60)), to: hourAt(instantAt(end * 60)) },
    times: Object.fromEntries(times) as Session['times'],
    isDroppedForMaintenance:
      (number === 1 && isMaintenanceDay(terms, day.subtract({ days: 1 }))) ||
      (number === sessionsInDay(terms) && isMaintenanceDay(terms, day)),
  };
}

export function sessionsOf(terms: SessionTerms, borderId: string, day: Temporal.PlainDate): Session[] {
  return Array.from({ length: sessionsInDay(terms) }, (_, index) =>
    sessionOf(terms, borderId, day, index + 1),
  );
}

/** `session 1 (00:00–04:00) of Sun 28 Mar 2027`. */
export function sessionLabel({ number, label, day }: Session): string {
  return `session ${number} (${label}) of ${dayLabel(day)}`;
}
