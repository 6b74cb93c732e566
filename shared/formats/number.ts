import { cellText, type Cell } from './cell';

export type NumberReading =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'ambiguous'; readonly asDecimal: string; readonly asThousands: string }
  | { readonly kind: 'unreadable' };

const UNIT = /^(?:€|EUR)\s*|\s*(?:MW|(?:€|EUR)(?:\s*\/\s*MWh?)?)$/gi;
// How nearly every figure is written, and so worth looking for first.
const USUAL = /^\d{1,15}(?:\.\d\d?)?$/;
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const PLAIN = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d{1,2})?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([\s'’.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

// No figure is as long as this, and the patterns would be slow on a cell of any length.
const LONGEST_FIGURE = 60;

/** The digits of a figure with a decimal point and no other mark, for what must never be a float. */
export function plainFigure(text: string): string | undefined {
  if (text.length > LONGEST_FIGURE) return undefined;
  if (PLAIN.test(text)) return text.replace(',', '.');
  const [, integer, , decimals = '0'] = GROUPED.exec(text) ?? [];
  return integer === undefined ? undefined : `${integer.replace(/[^\d-]/g, '')}.${decimals}`;
}

/** Reads a number as people write it. It never guesses: `1.250` is 1.25 to some and 1250 to others. */
export function readNumber(cell: Cell): NumberReading {
  if (typeof cell === 'number') {
    return Number.isFinite(cell) ? { kind: 'number', value: cell } : { kind: 'unreadable' };
  }
  const written = cellText(cell);
  if (USUAL.test(written)) return { kind: 'number', value: Number(written) };
  if (written.length > LONGEST_FIGURE) return { kind: 'unreadable' };
  const text = written.replace(UNIT, '').replace('−', '-');
  if (AMBIGUOUS.test(text)) {
    const asDecimal = String(Number(text.replace(',', '.')));
    return { kind: 'ambiguous', asDecimal, asThousands: text.replace(/[.,]/, '') };
  }
  const figure = plainFigure(text);
  return figure === undefined ? { kind: 'unreadable' } : { kind: 'number', value: Number(figure) };
}

// Far above the noise that a formula leaves in a double, and far below a third decimal.
const FORMULA_NOISE = 1e-6;

/** The whole number that a value stands for, such as 30 for 30.000000000000004, or `null`. */
export function asWhole(value: number): number | null {
  const rounded = Math.round(value);
  // Adding 0 turns -0 into 0.
  return Math.abs(value - rounded) < FORMULA_NOISE ? rounded + 0 : null;
}
