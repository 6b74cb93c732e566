import { Temporal } from 'temporal-polyfill';
import { InputError } from '../input-error';
import { MARKET_ZONE } from './market-time';

const DATE_AND_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:[.,]\d{1,9})?)?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

function parse(text: string, hasOffset: boolean): Temporal.Instant | Temporal.PlainDateTime | null {
  try {
    return hasOffset ? Temporal.Instant.from(text) : Temporal.PlainDateTime.from(text);
  } catch {
    return null;
  }
}

/** Milliseconds since 1970 of an ISO time, which is Central European unless it has an offset. */
export function readTime(text: string, field = 'time'): number {
  const match = DATE_AND_TIME.exec(text);
  const time = match && parse(text, match[1] !== undefined);
  if (!time) throw new InputError(field, `"${text}" is not a time. Write it as 2010-03-26T09:45:00`);
  if (time instanceof Temporal.Instant) return time.epochMilliseconds;
  try {
    return time.toZonedDateTime(MARKET_ZONE, { disambiguation: 'reject' }).epochMilliseconds;
  } catch {
    throw new InputError(
      field,
      `"${text}" falls in the hour in which the clocks change. Add its offset, +01:00 or +02:00`,
    );
  }
}
