import type { Cell } from '../formats/cell';
import { asWhole, readNumber } from '../formats/number';
import { InputError } from '../input-error';
import { MAX_MW } from '../limits';
import { withThousands } from '../units/quantities';

export const USUAL_PERCENT = 80;

/** What price would have won so many MW, on this share of the days? */
export interface Question {
  readonly wantedMw: number;
  readonly percent: number;
}

export function readCount(cell: Cell, field: string, most: number): number {
  const reading = readNumber(typeof cell === 'string' ? cell.replace(/\s*%$/, '') : cell);
  const count = reading.kind === 'number' ? asWhole(reading.value) : null;
  if (count !== null && count >= 1 && count <= most) return count;
  throw new InputError(field, `Give a whole number from 1 to ${withThousands(most)}`);
}

export function readQuestion(mw: string | undefined, percent: string | undefined): Question | undefined {
  const share = readCount(percent ?? USUAL_PERCENT, 'percent', 100);
  return mw?.trim() ? { wantedMw: readCount(mw, 'mw', MAX_MW), percent: share } : undefined;
}
