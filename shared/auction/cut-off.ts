import type { Delivery } from '../calendar/delivery';
import { marketInstant, MINUTE_MS, timeLabel } from '../calendar/market-time';
import { nominationDeadline, type SetTime } from '../nominations/deadlines';
import type { Rulebook } from '../rulebooks/rulebook';

/** Ours: no text says how long a winner must have between the result and the deadline for nominating. */
const TIME_TO_NOMINATE_MS = 15 * MINUTE_MS;

/** From this instant an auction gets no result: its winners would pay for hours that they cannot nominate. */
export function cutOffOf(
  { nominations: terms }: Rulebook,
  { horizon, firstDay }: Delivery,
  setTimes: readonly SetTime[] = [],
): number {
  const kind = horizon === 'daily' ? 'daily' : 'long-term';
  const deadline = terms ? nominationDeadline({ terms, setTimes }, kind, firstDay) : marketInstant(firstDay);
  return deadline - TIME_TO_NOMINATE_MS;
}

export function missedCutOffText(cutOffAt: number): string {
  return `It had no result by ${timeLabel(cutOffAt)}, and a later one leaves the winners no time to nominate.`;
}
