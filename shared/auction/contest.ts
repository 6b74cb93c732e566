import { marketDay, marketInstant, MINUTE_MS, timeText } from '../calendar/market-time';
import { addWorkingDays } from '../calendar/working-days';
import type { Terms } from '../rulebooks/terms';

function endOf(window: Terms['contestWindow'], { workingDays }: Terms, start: number): number {
  if ('minutes' in window) return start + window.minutes * MINUTE_MS;
  const day = addWorkingDays(workingDays, marketDay(start), window.workingDays);
  return marketInstant(day, timeText(start).slice(11, 16));
}

/** Until when a result that is published at this instant can be contested, unless its specification differs. */
export function usualContestDeadline(terms: Terms, publishedAt: number): number {
  return endOf(terms.contestWindow, terms, publishedAt);
}

/** By when the office must answer every contest, where the rules set a time. */
export function answerDeadline(terms: Terms, contestUntil: number): number | null {
  return terms.answerWindow && endOf(terms.answerWindow, terms, contestUntil);
}
