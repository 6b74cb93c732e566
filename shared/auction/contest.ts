import { marketDay, marketInstant, MINUTE_MS, timeText } from '../calendar/market-time';
import { addWorkingDays } from '../calendar/working-days';
import type { Terms } from '../rulebooks/terms';

/** Until when a result that is published at this instant can be contested, unless its specification differs. */
export function usualContestDeadline({ contestWindow, workingDays }: Terms, publishedAt: number): number {
  if ('minutes' in contestWindow) return publishedAt + contestWindow.minutes * MINUTE_MS;
  const day = addWorkingDays(workingDays, marketDay(publishedAt), contestWindow.workingDays);
  return marketInstant(day, timeText(publishedAt).slice(11, 16));
}
