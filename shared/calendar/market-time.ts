import { Temporal } from 'temporal-polyfill';
import { Memory } from '../memory';

/** Central European time, with summer time. */
export const MARKET_ZONE = 'Europe/Vienna';

export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
/** Of UTC. A market day may be an hour shorter or longer. */
export const DAY_MS = 86_400_000;

/** One hour of a market day. Hour n is the n-th of that day, whatever the clock says. */
export interface MarketHour {
  readonly hour: number;
  /** Milliseconds since 1970, UTC. */
  readonly startsAt: number;
  /** 0 to 23. Two hours have a 2 on the day that summer time ends, and none on the day that it begins. */
  readonly clockHour: number;
  /** `07:00–08:00`. The two hours from 02:00 carry `CEST` and `CET`. */
  readonly label: string;
}

function inMarketZone(instant: number): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(MARKET_ZONE);
}

// Temporal takes long to look an offset up, and the million time stamps of a file share a few hours.
const offsetsByHour = new Memory<number>(100_000);
const daysByHour = new Memory<Temporal.PlainDate>(1_000);
const instants = new Memory<number>(1_000);

/** How far Central European clocks are ahead of UTC at an instant. */
export function marketOffsetMs(instant: number): number {
  const hour = Math.floor(instant / HOUR_MS);
  return offsetsByHour.recall(hour, () => inMarketZone(hour * HOUR_MS).offsetNanoseconds / 1e6);
}

/** A date whose UTC fields are what Central European clocks show at an instant. */
function marketClock(instant: number): Date {
  return new Date(instant + marketOffsetMs(instant));
}

function zoneName(instant: number): string {
  return marketOffsetMs(instant) === HOUR_MS ? 'CET' : 'CEST';
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** The instant at which Central European clocks show `time` on `day`. */
export function marketInstant(day: Temporal.PlainDate, time = '00:00'): number {
  return instants.recall(
    `${day.toString()} ${time}`,
    () => day.toZonedDateTime({ timeZone: MARKET_ZONE, plainTime: time }).epochMilliseconds,
  );
}

export function marketDay(instant: number): Temporal.PlainDate {
  return daysByHour.recall(Math.floor(instant / HOUR_MS), () => inMarketZone(instant).toPlainDate());
}

export function hoursBetween(firstDay: Temporal.PlainDate, dayAfter: Temporal.PlainDate): number {
  return (marketInstant(dayAfter) - marketInstant(firstDay)) / HOUR_MS;
}

export function marketHours(day: Temporal.PlainDate): MarketHour[] {
  const midnight = marketInstant(day);
  const length = hoursBetween(day, day.add({ days: 1 }));
  return Array.from({ length }, (_, index) => {
    const startsAt = midnight + index * HOUR_MS;
    const clockHour = length === 24 ? index : marketClock(startsAt).getUTCHours();
    const span = `${twoDigits(clockHour)}:00–${twoDigits(clockHour + 1)}:00`;
    const label = length === 25 && clockHour === 2 ? `${span} ${zoneName(startsAt)}` : span;
    return { hour: index + 1, startsAt, clockHour, label };
  });
}

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** `Mar 2010`. */
export function monthLabel(day: Pick<Temporal.PlainDate, 'year' | 'month'>): string {
  return `${MONTHS[day.month - 1] ?? ''} ${day.year}`;
}

/** `Sun 28 Mar 2010`. */
export function dayLabel(day: Pick<Temporal.PlainDate, 'year' | 'month' | 'day' | 'dayOfWeek'>): string {
  return `${WEEKDAYS[day.dayOfWeek - 1] ?? ''} ${day.day} ${monthLabel(day)}`;
}

/** `09:45 CET`, or `09:45:00 CET`. */
export function clockLabel(instant: number, smallestUnit: 'minute' | 'second' = 'minute'): string {
  const time = marketClock(instant).toISOString();
  return `${time.slice(11, smallestUnit === 'minute' ? 16 : 19)} ${zoneName(instant)}`;
}

/** `2010-03-26 09:45`, as people type a time into a cell or a field. `parseTime` reads it back. */
export function timeText(instant: number): string {
  const text = marketClock(instant).toISOString().replace('T', ' ');
  const isRepeated = [-HOUR_MS, HOUR_MS].some(
    (shift) => marketClock(instant + shift).getTime() === marketClock(instant).getTime(),
  );
  return text.slice(0, instant % MINUTE_MS === 0 ? 16 : 19) + (isRepeated ? ` ${zoneName(instant)}` : '');
}

/** `Fri 26 Mar 2010, 09:45 CET`. Seconds are shown when asked for, or when there are any. */
export function timeLabel(instant: number, smallestUnit?: 'second'): string {
  const unit = smallestUnit ?? (instant % 60_000 === 0 ? 'minute' : 'second');
  const clock = marketClock(instant);
  const day = dayLabel({
    year: clock.getUTCFullYear(),
    month: clock.getUTCMonth() + 1,
    day: clock.getUTCDate(),
    dayOfWeek: clock.getUTCDay() || 7,
  });
  return `${day}, ${clockLabel(instant, unit)}`;
}
