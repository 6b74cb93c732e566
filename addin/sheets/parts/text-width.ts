import type { Register } from './registers';

// Enough for the wide fonts that a browser falls back on.
const PIXELS_A_CHARACTER = 8;
// A payment reference is all capitals.
const MORE_FOR_A_CAPITAL = 2;
const WIDEST = 520;
/** For a total of nine digits above a table. A figure that does not fit shows as ####. */
export const TOTAL_WIDTH = 190;

const pixels = (text: string): number =>
  text.length * PIXELS_A_CHARACTER + (text.match(/\p{Lu}/gu)?.length ?? 0) * MORE_FOR_A_CAPITAL + 20;

/** A column that shows the longest of these texts. */
export function textWidth(texts: readonly string[], least: number): number {
  return Math.min(
    texts.reduce((width, text) => Math.max(width, pixels(text)), least),
    WIDEST,
  );
}

/** Widens each column to its longest text, and the second one to the totals that stand in it. */
export function fitted(register: Register): Register {
  const hasTotals = register.facts.some(({ calculated }) => calculated);
  const columns = register.columns.map((column, index) => {
    const texts = register.rows.map((row) => row[index]).filter((value) => typeof value === 'string');
    return {
      ...column,
      width: Math.max(column.width, textWidth(texts, index === 1 && hasTotals ? TOTAL_WIDTH : 0)),
    };
  });
  return { ...register, columns };
}
