import { at } from '../at';
import { isBlank, quoted, type Cell } from '../formats/cell';
import { asWhole, readNumber } from '../formats/number';
import type { TableRight } from './right-table';
import { InputError } from '../input-error';
import { MAX_MW } from '../limits';
import type { Hourly } from '../rights/runs';
import type { Money } from '../units/money';
import { withThousands } from '../units/quantities';
import {
  compensationLines,
  isPaidBySpread,
  totalsOf,
  type Cause,
  type CompensationLine,
} from './compensation';
import { curtail } from './cut';
import { priceBySpread, readCap, readSpread } from './spread';

const MAX_RIGHT_HOURS = 10_000_000;

export interface CurtailedRight extends TableRight {
  readonly cut: Hourly;
  readonly mwh: number;
  readonly compensation: Money;
  /** Whether the cap has reduced it. */
  readonly isCapped: boolean;
}

export function readLimit(cell: Cell): number {
  const reading = readNumber(cell);
  const mw = reading.kind === 'number' ? asWhole(reading.value) : null;
  if (mw !== null && mw >= 0 && mw <= MAX_MW) return mw;
  throw new InputError(
    'limit',
    `${quoted(cell)} is not a limit. Give the whole MW that may remain, from 0 to ${withThousands(MAX_MW)}`,
  );
}

export interface SpreadInput {
  /** In cents, for each hour. */
  readonly spreads: readonly number[];
  /** What is left of the year's cap; `null` for no cap. */
  readonly cap: Money | null;
}

/** From a flag or a range: one spread for all hours, or one for each. */
export function readSpreadInput(
  cause: Cause,
  hours: number,
  cells: readonly Cell[],
  cap: Cell,
): SpreadInput | undefined {
  if (!cause.terms.paysSpread) {
    if (cells.length === 0 && isBlank(cap)) return undefined;
    const field = cells.length > 0 ? 'spread' : 'cap';
    throw new InputError(field, `This rulebook pays no day-ahead spread. Leave the ${field} out`);
  }
  if (cells.length === 0 && !isPaidBySpread(cause)) return undefined;
  if (cells.length !== 1 && cells.length !== hours) {
    const wanted = hours === 1 ? 'one figure' : `one figure, or one for each of the ${hours} hours`;
    throw new InputError('spread', `This rulebook pays the day-ahead spread. Give it in EUR/MWh: ${wanted}`);
  }
  const figures = cells.map(readSpread);
  const spreads = Array.from({ length: hours }, (_, hour) => at(figures, figures.length === 1 ? 0 : hour));
  return { spreads, cap: isBlank(cap) ? null : readCap(cap) };
}

/** Curtails the rights of a file or a range. They count as paid for, and nothing is on offer. */
export function curtailFlatRights(
  cause: Cause,
  rights: readonly TableRight[],
  limits: readonly number[],
  market?: SpreadInput,
): CurtailedRight[] {
  const hours = limits.length;
  if (rights.length * hours > MAX_RIGHT_HOURS)
    throw new InputError(
      'limit',
      `Rights × hours come to more than ${withThousands(MAX_RIGHT_HOURS)}. Curtail fewer hours at a time`,
    );
  const cuts = curtail(
    rights.map((right) => ({
      holderId: right.holder,
      class: right.class,
      held: new Int32Array(hours).fill(right.mw),
    })),
    limits,
    cause.terms,
  );
  const linesOf = (right: TableRight, index: number): CompensationLine[] => {
    const facts = { class: right.class, firstHour: 0, pricesCents: [right.priceCents], paidUntilHour: hours };
    return compensationLines(cause, facts, 0, at(cuts, index));
  };
  // All rights have the same price in an hour, so the cap needs only each hour's total.
  const inAll = limits.map((_, from): CompensationLine => {
    const mwh = cuts.reduce((sum, cut) => sum + at(cut, from), 0);
    return { from, to: from + 1, mwh, priceCents: 0, settlement: 'awaits-spread' };
  });
  const prices =
    market && isPaidBySpread(cause) && priceBySpread(inAll, (hour) => market.spreads[hour], market.cap);
  return rights.map((right, index) => {
    const lines = linesOf(right, index).map((line) =>
      prices ? { ...at(prices, line.from), mwh: line.mwh } : line,
    );
    const { mwh, paidOut } = totalsOf(lines);
    const isCapped = lines.some(({ settlement }) => settlement === 'spread-capped');
    return { ...right, cut: at(cuts, index), mwh, compensation: paidOut, isCapped };
  });
}
