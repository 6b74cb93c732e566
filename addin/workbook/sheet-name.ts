const MAX_LENGTH = 31;

/** Excel keeps this name for its list of tracked changes. */
const RESERVED = 'history';

function fit(name: string, length: number): string {
  return name
    .slice(0, length)
    .replace(/[\uD800-\uDBFF]$/, '')
    .replace(/['\s]+$/, '');
}

/** The wish, changed as little as Excel's rules for sheet names demand, with " (2)" and so on if it is taken. */
export function freeSheetName(wish: string, takenNames: readonly string[]): string {
  const taken = new Set([RESERVED, ...takenNames.map((name) => name.toLowerCase())]);
  const legal = wish
    .replace(/[\\/:]/g, '-')
    .replace(/[?*[\]\p{Cc}\s]+/gu, ' ')
    .replace(/^['\s]+/, '');
  const base = fit(legal, MAX_LENGTH) || 'Sheet';
  let name = base;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) {
    const suffix = ` (${copy})`;
    name = fit(base, MAX_LENGTH - suffix.length) + suffix;
  }
  return name;
}
