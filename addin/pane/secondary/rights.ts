import { marketDay } from '../../../shared/calendar/market-time';
import { InputError } from '../../../shared/input-error';
import { readHour } from '../../../shared/api/rights';
import type { Span } from '../../../shared/rights/hours';
import { toHourly } from '../../../shared/rights/runs';
import { daysLabel, flatRuns } from '../../../shared/secondary/profile';
import { mwSpan } from '../../wording';
import type { Tradable } from './queries';

export function firstDayOf({ right }: Tradable): string {
  return marketDay(Date.parse(right.startsAt)).toString();
}

export function lastDayOf({ right }: Tradable): string {
  return marketDay(Date.parse(right.endsAt) - 1).toString();
}

export function requireWithin({ right }: Tradable, span: Span, field: string): void {
  const own = { from: readHour(right.startsAt), to: readHour(right.endsAt) };
  if (span.from < own.from || span.to > own.to)
    throw new InputError(field, `The right is for ${daysLabel(own)}`);
}

/** What the right holds in its product's hours of a span. */
export function heldText({ held, product, auction }: Tradable, span: Span): string {
  const hourly = toHourly(span, held);
  const figures = flatRuns(product, span, 1).flatMap(([from, to]) => [
    ...hourly.subarray(from - span.from, to - span.from),
  ]);
  const hours = auction.product === 'base' ? 'hours' : `${auction.product} hours`;
  return figures.length > 0 ? `You hold ${mwSpan(figures)} in these ${hours}` : `There are no ${hours} then`;
}

/** For a hint, which stays away while its fields cannot be read. */
export function unlessInvalid<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
