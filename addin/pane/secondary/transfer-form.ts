import { Temporal } from 'temporal-polyfill';
import type { Posting } from '../../../shared/api/secondary';
import { InputError } from '../../../shared/input-error';
import { type Span, spanOf } from '../../../shared/rights/hours';
import { firstTransferDay } from '../../../shared/secondary/deadlines';
import { readDay } from '../parts/read-field';
import type { Tradable } from './queries';
import { firstDayOf, lastDayOf, requireWithin } from './rights';

export interface TypedDays {
  readonly firstDay: string;
  readonly lastDay: string;
}

export function readDays({ firstDay, lastDay }: TypedDays): { first: string; last: string; span: Span } {
  const [first, last] = [readDay(firstDay, 'firstDay'), readDay(lastDay, 'lastDay')];
  if (last < first) throw new InputError('lastDay', 'It is before the first day');
  const dayAfter = Temporal.PlainDate.from(last).add({ days: 1 });
  return { first, last, span: spanOf({ firstDay: Temporal.PlainDate.from(first), dayAfter }) };
}

export function readDaysOf(tradable: Tradable, typed: TypedDays): ReturnType<typeof readDays> {
  const days = readDays(typed);
  requireWithin(tradable, { from: days.span.from, to: days.span.from + 1 }, 'firstDay');
  requireWithin(tradable, days.span, 'lastDay');
  return days;
}

/** The days of a right that can still be transferred, and that a posting asks for; `null` if there are none. */
export function openDays(tradable: Tradable, now: number, posting?: Posting): TypedDays | null {
  if (posting && posting.direction !== tradable.right.direction) return null;
  const inTime = firstTransferDay(tradable.rulebook, tradable.terms.transfer.cutoff, now).toString();
  const [firstDay = ''] = [firstDayOf(tradable), inTime, posting?.firstDay ?? ''].sort().reverse();
  const [lastDay = ''] = [lastDayOf(tradable), ...(posting ? [posting.lastDay] : [])].sort();
  return firstDay <= lastDay ? { firstDay, lastDay } : null;
}
