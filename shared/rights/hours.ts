import type { Temporal } from 'temporal-polyfill';
import type { Delivery } from '../calendar/delivery';
import { HOUR_MS, marketDay, marketHours, marketInstant, dayLabel } from '../calendar/market-time';

/** Hours are counted from 1970 in UTC, so each has one number whatever the clocks do. `to` is the hour after the last. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The hour that an instant falls in. */
export function hourAt(instant: number): number {
  return Math.floor(instant / HOUR_MS);
}

export function startOf(hour: number): number {
  return hour * HOUR_MS;
}

export function spanOf({ firstDay, dayAfter }: Pick<Delivery, 'firstDay' | 'dayAfter'>): Span {
  return { from: hourAt(marketInstant(firstDay)), to: hourAt(marketInstant(dayAfter)) };
}

export function spanOfDay(day: Temporal.PlainDate): Span {
  return spanOf({ firstDay: day, dayAfter: day.add({ days: 1 }) });
}

/** `hour 3 (02:00–03:00 CEST) of Sun 31 Oct 2027`. */
export function hourLabel(hour: number): string {
  const day = marketDay(startOf(hour));
  const own = marketHours(day).find(({ startsAt }) => startsAt === startOf(hour));
  return `hour ${own?.hour ?? ''} (${own?.label ?? ''}) of ${dayLabel(day)}`;
}
