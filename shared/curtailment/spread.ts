import { type Cell, isBlank, quoted } from '../formats/cell';
import { asWhole, readNumber } from '../formats/number';
import { InputError } from '../input-error';
import { MAX_PRICE_CENTS } from '../limits';
import { money, type Money } from '../units/money';
import { priceText, withThousands } from '../units/quantities';
import { BY_SPREAD, type CompensationLine } from './compensation';

const MAX_CAP_CENTS = 99_999_999_999_999;

/** In cents for each MWh: the day-ahead price where the direction leads, less that where it begins. */
export type SpreadAt = (hour: number) => number | undefined;

export function spreadText(cents: number): string {
  return (cents < 0 ? '-' : '') + priceText(Math.abs(cents));
}

function readCents(cell: Cell, field: string, [least, most]: [number, number], unit: string): number {
  const reading = readNumber(cell);
  if (reading.kind === 'ambiguous') {
    const either = `${reading.asDecimal} or ${reading.asThousands}`;
    throw new InputError(field, `${quoted(cell)} could be ${either}. Write the one that you mean`);
  }
  // Beyond a million, a double is too coarse to tell a formula's noise from a third decimal.
  const whole = reading.kind === 'number' ? Math.trunc(reading.value) : NaN;
  const part = reading.kind === 'number' ? (reading.value - whole) * 100 : NaN;
  const cents = whole * 100 + (asWhole(Math.abs(whole) > 1e6 ? Math.round(part * 10) / 10 : part) ?? NaN);
  if (cents >= least && cents <= most) return cents + 0;
  const range = [least, most].map((each) => withThousands(spreadText(each))).join(' to ');
  const found = isBlank(cell) ? `The ${field} is missing` : `${quoted(cell)} is not a ${field}`;
  throw new InputError(field, `${found}. Give ${unit} with at most two decimals, from ${range}`);
}

/** In cents. An empty cell is never 0. */
export function readSpread(cell: Cell): number {
  return readCents(cell, 'spread', [-MAX_PRICE_CENTS, MAX_PRICE_CENTS], 'EUR/MWh');
}

export function readCap(cell: Cell): Money {
  return money(priceText(readCents(cell, 'cap', [0, MAX_CAP_CENTS], 'EUR')));
}

/**
 * Prices the lines that are paid the spread (Regulation 2016/1719 art. 53). If together they exceed what is left of
 * the cap (art. 54), every price is reduced in proportion and rounded down to the cent.
 */
export function priceBySpread<Line extends CompensationLine>(
  lines: readonly Line[],
  spreadAt: SpreadAt,
  capLeft: Money | null,
): Line[] {
  const isOurs = (line: Line): boolean => BY_SPREAD.some((each) => each === line.settlement);
  const positive = ({ from }: Line): bigint => BigInt(Math.max(0, spreadAt(from) ?? 0));
  const claimed = lines.filter(isOurs).reduce((sum, line) => sum + BigInt(line.mwh) * positive(line), 0n);
  const left = capLeft ? BigInt(capLeft.times(100).toFixed(0)) : claimed;
  return lines.map((line): Line => {
    if (!isOurs(line)) return line;
    if (spreadAt(line.from) === undefined) return { ...line, priceCents: 0, settlement: 'awaits-spread' };
    const cents = positive(line);
    if (claimed <= left || cents === 0n) return { ...line, priceCents: Number(cents), settlement: 'spread' };
    const priceCents = left > 0n ? Number((cents * left) / claimed) : 0;
    return { ...line, priceCents, settlement: 'spread-capped' };
  });
}
