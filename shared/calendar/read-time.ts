import { quoted } from '../formats/cell';
import { InputError } from '../input-error';
import { FIRST_YEAR, LAST_YEAR } from './delivery';
import { HOUR_MS, marketOffsetMs } from './market-time';

/** Milliseconds since 1970, or a sentence that says why there are none. */
export type TimeReading =
  | { readonly instant: number; readonly problem?: undefined }
  | { readonly instant?: undefined; readonly problem: string };

/** What the other cells of a file, or its heading, tell about its times. */
export interface TimeHints {
  readonly zone?: 'UTC';
  readonly dateOrder?: 'day-first' | 'month-first';
}

const MONTHS = 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec';
const DAY_AND_MONTH_NAME = new RegExp(`^(\\d\\d?)[ -](${MONTHS})[a-z]{0,6}[ -]`, 'i');
const DATE = /(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})/;
const CLOCK = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(?: ?([AP]M))?/;
const ZONE = /Z|UTC|CES?T|[+-](?:0\d|1[0-4])(?::?[0-5]\d)?/;
const TIME = new RegExp(`^${DATE.source}(?:T|,? +)${CLOCK.source} ?(${ZONE.source})?$`, 'i');

const NAMED_OFFSETS: Readonly<Record<string, number>> = { Z: 0, UTC: 0, CET: HOUR_MS, CEST: 2 * HOUR_MS };
const REMEDY = 'Write it as 2027-03-26 09:45:00';

/** The UTC midnight of each day that a date can stand for. `01/02/2027` can stand for two. */
function possibleDays([first = '', mark, second, third]: string[], { dateOrder }: TimeHints): number[] {
  const [a, b, c] = [Number(first), Number(second), Number(third)];
  const existing = (year: number, month: number, day: number): number[] => {
    const midnight = new Date(Date.UTC(year, month - 1, day));
    const exists = midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === day;
    return exists && year >= FIRST_YEAR - 1 && year <= LAST_YEAR ? [midnight.getTime()] : [];
  };
  if (first.length === 4) return existing(a, b, c);
  if (mark === '.' || a === b || dateOrder === 'day-first') return existing(c, b, a);
  return dateOrder === 'month-first' ? existing(c, a, b) : [...existing(c, b, a), ...existing(c, a, b)];
}

function msIntoDay([hours, minutes, seconds = '0', fraction = '0', half]: (string | undefined)[]): number {
  const [hour, minute, second] = [Number(hours), Number(minutes), Number(seconds)];
  if (hour > (half ? 12 : 23) || minute > 59 || second > 59) return NaN;
  const hourOfDay = half ? (hour % 12) + (half.toUpperCase() === 'PM' ? 12 : 0) : hour;
  // Microseconds are kept, since they may be all that tells two bids apart.
  const microseconds = Number(fraction.padEnd(6, '0').slice(0, 6));
  return hourOfDay * HOUR_MS + (minute * 60 + second) * 1000 + microseconds / 1000;
}

function offsetMs(zone: string): number {
  const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(3).replace(':', ''));
  return NAMED_OFFSETS[zone.toUpperCase()] ?? minutes * (zone.startsWith('-') ? -60_000 : 60_000);
}

/** Reads an ISO time, or one as a spreadsheet saves it. Without a zone of its own it is Central European. */
export function parseTime(text: string, hints: TimeHints = {}): TimeReading {
  const inFigures = text
    .trim()
    .replace(/\s/g, ' ')
    .replace(DAY_AND_MONTH_NAME, (_, day: string, month: string) => {
      return `${day}.${MONTHS.split('|').indexOf(month.toLowerCase()) + 1}.`;
    });
  const match = TIME.exec(inFigures) ?? [];
  const [day, otherDay] = possibleDays(match.slice(1, 5), hints);
  const clock = (day ?? NaN) + msIntoDay(match.slice(5, 10));
  if (Number.isNaN(clock)) return { problem: `${quoted(text)} is not a date and time. ${REMEDY}` };
  if (otherDay !== undefined) {
    return { problem: `${quoted(text)} could begin with the day or with the month. ${REMEDY}` };
  }

  const zone = match[10] ?? hints.zone;
  if (zone !== undefined) return { instant: clock - offsetMs(zone) };
  const [offset, other] = [HOUR_MS, 2 * HOUR_MS].filter((each) => marketOffsetMs(clock - each) === each);
  if (offset !== undefined && other === undefined) return { instant: clock - offset };
  const problem = `${quoted(text)} falls in the hour in which the clocks change`;
  return { problem: `${problem}. Add its offset, +01:00 or +02:00` };
}

/** The order of day and month, where some of these times prove it and none contradicts it. */
export function findDateOrder(texts: readonly string[]): TimeHints['dateOrder'] {
  const isDayFirst = texts.some((text) => /^(1[3-9]|[23]\d)[-/]\d\d?[-/]/.test(text));
  const isMonthFirst = texts.some((text) => /^\d\d?[-/](1[3-9]|[23]\d)[-/]/.test(text));
  if (isDayFirst === isMonthFirst) return undefined;
  return isDayFirst ? 'day-first' : 'month-first';
}

/** Like `parseTime`, for a flag or an argument. */
export function readTime(text: string, field = 'time'): number {
  const { instant, problem } = parseTime(text);
  if (instant === undefined) throw new InputError(field, problem);
  return instant;
}
