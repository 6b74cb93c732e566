import { Temporal } from 'temporal-polyfill';
import { dayLabel, monthLabel } from './market-time';

/** `2010-03-28` is `Sun 28 Mar 2010`. */
export function dateLabel(day: string): string {
  return dayLabel(Temporal.PlainDate.from(day));
}

/** `Mar 2027`, of `2027-03`. */
export function monthText(month: string): string {
  return monthLabel({ year: Number(month.slice(0, 4)), month: Number(month.slice(5, 7)) });
}

/** `18 Jan 2027`, of `2027-01-18`. It needs no Temporal, which is too slow for each line of a month. */
export function dateText(day: string): string {
  return `${Number(day.slice(8))} ${monthText(day)}`;
}

/** `Mar 2010`, or `Mar 2010 to Jun 2010`. */
export function monthsLabel(first: string, last = first): string {
  return first === last ? monthText(first) : `${monthText(first)} to ${monthText(last)}`;
}
