import { Temporal } from 'temporal-polyfill';
import { deliveryAround, LAST_YEAR } from '../calendar/delivery';
import { HOUR_MS, marketDay, marketInstant, timeLabel } from '../calendar/market-time';
import { hourAt, spanOf, startOf, type Span } from '../rights/hours';
import type { Limits } from './cut';

/** The longest month. */
export const MAX_CURTAILED_HOURS = 745;

const STATEMENT_DAY = 5;
const END_OF_CALENDAR = Date.UTC(LAST_YEAR, 11, 31);

/** Instants are in milliseconds since 1970. */
export interface Period {
  readonly from: number;
  readonly to: number;
}

export interface LimitedPeriod extends Period {
  readonly remainingMw: number;
}

export interface PeriodFault {
  readonly index: number;
  readonly field: keyof Period;
  readonly message: string;
}

/** A period as the API writes it. */
type Written = Readonly<Record<keyof Period, string>>;

export function readPeriod({ from, to }: Written): Period {
  return { from: Date.parse(from), to: Date.parse(to) };
}

export function readPeriods(
  periods: readonly (Written & { readonly remainingMw: number })[],
): LimitedPeriod[] {
  return periods.map((period) => ({ ...readPeriod(period), remainingMw: period.remainingMw }));
}

/** When the holders get the statement of a month, such as `2027-03`. */
export function statementDueAt(month: string): number {
  return marketInstant(
    Temporal.PlainDate.from(`${month}-01`).add({ months: 1 }).with({ day: STATEMENT_DAY }),
  );
}

/** An emergency is booked after the fact, so an hour can be curtailed until its month's statement. */
export function earliestCurtailable(now: number): number {
  const today = marketDay(now);
  return marketInstant(today.subtract({ months: today.day < STATEMENT_DAY ? 1 : 0 }).with({ day: 1 }));
}

export function periodFaults(periods: readonly Period[], now: number): PeriodFault[] {
  const earliest = earliestCurtailable(now);
  const first = Math.min(...periods.map(({ from }) => from).filter((from) => from >= earliest));
  return periods.flatMap(({ from, to }, index) => {
    const fault = (field: keyof Period, message: string): PeriodFault => ({ index, field, message });
    if (from % HOUR_MS !== 0) return fault('from', 'Rights are held by the hour. Begin on a full hour');
    if (to % HOUR_MS !== 0) return fault('to', 'Rights are held by the hour. End on a full hour');
    if (to <= from) return fault('to', 'The period must end after it begins. Set it later');
    if (to > END_OF_CALENDAR) return fault('to', `The calendar ends in ${LAST_YEAR}. Check the year`);
    if (from < earliest) {
      const rule = "An hour can be curtailed until its month's statement, on the 5th of the next month";
      return fault('from', `${rule}. Begin on ${timeLabel(earliest)} or later`);
    }
    if (to - first > MAX_CURTAILED_HOURS * HOUR_MS) {
      const latest = timeLabel(first + MAX_CURTAILED_HOURS * HOUR_MS);
      return fault('to', `A curtailment spans at most ${MAX_CURTAILED_HOURS} hours. End by ${latest}`);
    }
    const other = periods.slice(0, index).find((earlier) => earlier.from < to && from < earlier.to);
    return other ? fault('from', `It overlaps the period from ${timeLabel(other.from)}. Shorten one`) : [];
  });
}

/** From the first hour of any period to the last. */
export function spanOfPeriods(periods: readonly Period[]): Span {
  return {
    from: hourAt(Math.min(...periods.map(({ from }) => from))),
    to: hourAt(Math.max(...periods.map(({ to }) => to))),
  };
}

/** For each hour of the span, the lowest limit of any period. */
export function limitsOf(span: Span, periods: readonly LimitedPeriod[]): (number | null)[] {
  const limits = new Array<Limits[number]>(span.to - span.from).fill(null);
  for (const { from, to, remainingMw } of periods) {
    const end = Math.min(hourAt(to), span.to) - span.from;
    for (let index = Math.max(hourAt(from) - span.from, 0); index < end; index++)
      limits[index] = Math.min(limits[index] ?? Infinity, remainingMw);
  }
  return limits;
}

/** The span, parted where a month ends. */
export function monthsOf({ from, to }: Span): (Span & { readonly month: string })[] {
  if (from >= to) return [];
  const month = deliveryAround(marketDay(startOf(from)), 'monthly');
  const end = Math.min(spanOf(month).to, to);
  return [{ month: month.text, from, to: end }, ...monthsOf({ from: end, to })];
}
