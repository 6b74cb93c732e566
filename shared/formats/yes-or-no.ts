import { cellText, type Cell } from './cell';

/** `undefined` for anything else, an empty cell included. */
export function readYesOrNo(cell: Cell): boolean | undefined {
  const text = cellText(cell);
  if (/^(yes|y|true|1|ja|wahr)$/i.test(text)) return true;
  return /^(no|n|false|0|nein|falsch)$/i.test(text) ? false : undefined;
}
