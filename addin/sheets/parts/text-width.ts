import type { Register } from './registers';

// Enough for the wide fonts that a browser falls back on.
const PIXELS_A_CHARACTER = 8;
// A payment reference is all capitals.
const MORE_FOR_A_CAPITAL = 1;
const WIDEST = 520;

const pixels = (text: string): number =>
  text.length * PIXELS_A_CHARACTER + (text.match(/\p{Lu}/gu)?.length ?? 0) * MORE_FOR_A_CAPITAL + 12;

/** A column that shows the longest of these texts. */
export function textWidth(texts: readonly string[], least: number): number {
  return Math.min(
    texts.reduce((width, text) => Math.max(width, pixels(text)), least),
    WIDEST,
  );
}

/** Widens each column to its longest text, since names, references and reasons have no usual length. */
export function fitted(register: Register): Register {
  const columns = register.columns.map((column, index) => {
    const texts = register.rows.map((row) => row[index]).filter((value) => typeof value === 'string');
    return { ...column, width: Math.max(column.width, textWidth(texts, 0)) };
  });
  return { ...register, columns };
}
