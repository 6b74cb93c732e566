// Days (`2010-03-28`) and months (`2010-03`) as text, as the API and the database hold them. They sort as text.
import { Temporal } from 'temporal-polyfill';
import { marketDay } from './market-time';

export function daysAfter(day: string, days: number): string {
  return Temporal.PlainDate.from(day).add({ days }).toString();
}

export function daysBetween(first: string, last: string): number {
  return Temporal.PlainDate.from(first).until(last).days;
}

export function monthAt(instant: number): string {
  return marketDay(instant).toString().slice(0, 7);
}

export function addMonths(month: string, months: number): string {
  return Temporal.PlainDate.from(`${month}-01`).add({ months }).toString().slice(0, 7);
}

export function lastDayOf(month: string): string {
  return `${month}-${Temporal.PlainYearMonth.from(month).daysInMonth}`;
}
