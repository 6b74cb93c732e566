const PIXELS_A_CHARACTER = 7;
const WIDEST = 520;

/** A column that shows the longest of these texts. */
export function textWidth(texts: readonly string[], least: number): number {
  return Math.min(
    texts.reduce((width, text) => Math.max(width, text.length * PIXELS_A_CHARACTER + 12), least),
    WIDEST,
  );
}
