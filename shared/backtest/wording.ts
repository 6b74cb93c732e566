import type { Specification } from '../auction/specification';
import { priceText, withThousands } from '../units/quantities';
import type { Question } from './question';
import type { Figures } from './summary';

/** From 0 to 1. `null` where the ladder never bid. */
export function hitRate({ hits, tries }: Figures): number | null {
  return tries === 0 ? null : hits / tries;
}

export function hitRateText(figures: Figures): string {
  const rate = hitRate(figures);
  return rate === null ? '' : `${(100 * rate).toFixed(0)}%`;
}

export function clockHourLabel(clockHour: number): string {
  return [clockHour, clockHour + 1].map((hour) => `${String(hour).padStart(2, '0')}:00`).join('–');
}

export function neededText({ neededCents }: Figures): string {
  if (neededCents === undefined) return '';
  return neededCents === Infinity ? 'none' : withThousands(priceText(neededCents));
}

/** The answer, in a sentence without its full stop. */
export function answerText(
  total: Figures,
  { wantedMw, percent }: Question,
  { isHourly, terms }: Specification,
): string {
  const won = `would have won ${withThousands(wantedMw)} MW ${isHourly ? `in every hour${total.tries > 0 ? ' of the ladder' : ''}, on` : 'in'} ${percent}% of these ${isHourly ? 'days' : 'auctions'}`;
  return total.neededCents === Infinity
    ? `No price ${won}: too little was offered`
    : `${neededText(total)} ${terms.priceUnit} ${won}`;
}
