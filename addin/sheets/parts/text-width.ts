const PIXELS_A_CHARACTER = 7;
// A payment reference is all capitals.
const MORE_FOR_A_CAPITAL = 2;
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
