import { Temporal } from 'temporal-polyfill';
import { DAY_MS } from './market-time';

export type DateSystem = 1900 | 1904;

// The 1900 system counts a 29 February 1900 that never was, so its day 0 is 30 December, not 31.
const DAY_ZERO: Record<DateSystem, string> = { 1900: '1899-12-30', 1904: '1904-01-01' };

/** The day that a spreadsheet means by this number. */
export function dayOfSerial(serial: number, system: DateSystem): Temporal.PlainDate {
  return Temporal.PlainDate.from(DAY_ZERO[system]).add({ days: Math.floor(serial) });
}

/** The number that a spreadsheet means by a day such as `2027-03-28`. */
export function serialOfDay(day: string, system: DateSystem): number {
  return (Date.parse(day) - Date.parse(DAY_ZERO[system])) / DAY_MS;
}

/** `2027-03-09 09:45:00`, with milliseconds if it has any. */
export function serialText(serial: number, system: DateSystem): string {
  const time = new Date(Date.parse(DAY_ZERO[system]) + Math.round(serial * DAY_MS));
  if (Number.isNaN(time.getTime())) return `day ${serial}`;
  return time
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z$/, '');
}
