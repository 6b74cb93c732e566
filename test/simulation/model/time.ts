// Central European time and working days, worked out by hand. Days and months are texts, which sort as time does.

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** In hours since 1970. `to` is the first hour that is not in it. */
export interface Span {
  from: number;
  to: number;
}

const utcDay = (instant: number) => new Date(instant).toISOString().slice(0, 10);
export const addDays = (day: string, days: number) => utcDay(Date.parse(day) + days * DAY);
export const monthOf = (day: string) => day.slice(0, 7);
/** 0 is Sunday. */
export const weekday = (day: string) => new Date(day).getUTCDay();

export function addMonths(month: string, months: number) {
  return monthOf(utcDay(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)) - 1 + months)));
}

function offsetAt(instant: number) {
  const change = (month: number) => {
    const last = new Date(Date.UTC(new Date(instant).getUTCFullYear(), month, 0, 1));
    return last.getTime() - last.getUTCDay() * DAY;
  };
  return instant >= change(3) && instant < change(10) ? 2 * HOUR : HOUR;
}

/** Not for the hour in which the clocks change. */
export function instantOf(day: string, time = '00:00') {
  const onTheWall = Date.parse(`${day}T${time}Z`);
  return onTheWall - offsetAt(onTheWall - HOUR);
}

export const dayAt = (instant: number) => utcDay(instant + offsetAt(instant));
export const wallHour = (hour: number) => (hour + offsetAt(hour * HOUR) / HOUR) % 24;
export const firstHourOf = (day: string) => instantOf(day) / HOUR;

/** The months of `2027`, `2027-Q2`, `2027-03` or `2027-03-28`. */
export function monthsOf(delivery: string) {
  const [year, part] = delivery.split('-');
  if (part && !part.startsWith('Q')) return [monthOf(delivery)];
  const [skipped, length] = part ? [3 * Number(part[1]) - 3, 3] : [0, 12];
  return Array.from({ length }, (_, index) => addMonths(`${year!}-01`, skipped + index));
}

export function spanOf(delivery: string): Span {
  if (delivery.length === 10) return { from: firstHourOf(delivery), to: firstHourOf(addDays(delivery, 1)) };
  const months = monthsOf(delivery);
  return { from: firstHourOf(`${months[0]!}-01`), to: firstHourOf(`${addMonths(months.at(-1)!, 1)}-01`) };
}

export const hoursIn = ({ from, to }: Span) => Array.from({ length: to - from }, (_, index) => from + index);
export const overlap = (a: Span, b: Span) => a.from < b.to && b.from < a.to;

// Right for these years only, since some holidays come and go.
export const EASTER: Record<string, string> = {
  2026: '2026-04-05',
  2027: '2027-03-28',
  2028: '2028-04-16',
  2029: '2029-04-01',
  2030: '2030-04-21',
};

/** Dates, and days after Easter Sunday. */
export type DaysOff = readonly (string | number)[];
const dates = (text: string) => text.split(' ');
export const AUSTRIA = [...dates('01-01 01-06 05-01 08-15 10-26 11-01 12-08 12-25 12-26'), 1, 39, 50, 60];
export const CZECHIA = [...dates('01-01 05-01 05-08 07-05 07-06 09-28 10-28 11-17 12-24 12-25 12-26'), -2, 1];
export const SLOVAKIA = [
  ...dates('01-01 01-06 05-01 05-08 07-05 08-29 09-15 11-01 12-24 12-25 12-26'),
  -2,
  1,
];
export const SLOVENIA = [
  ...dates('01-01 01-02 02-08 04-27 05-01 05-02 06-25 08-15 10-31 11-01 12-25 12-26'),
  1,
];

export function isHoliday(daysOff: DaysOff, day: string) {
  const afterEaster = (Date.parse(day) - Date.parse(EASTER[day.slice(0, 4)]!)) / DAY;
  return daysOff.includes(day.slice(5)) || daysOff.includes(afterEaster);
}

export const isWorkingDay = (daysOff: DaysOff, day: string) =>
  weekday(day) % 6 !== 0 && !isHoliday(daysOff, day);

export function addWorkingDays(daysOff: DaysOff, start: string, count: number) {
  let day = start;
  for (let left = Math.abs(count); left > 0;) {
    day = addDays(day, Math.sign(count));
    if (isWorkingDay(daysOff, day)) left--;
  }
  return day;
}

export function nthWorkingDay(daysOff: DaysOff, month: string, count: number) {
  return addWorkingDays(daysOff, addDays(`${month}-01`, -1), count);
}
