/** A cell that shows an error, such as `#DIV/0!`. Text that only looks like one is a plain string. */
export interface CellError {
  readonly error: string;
}

/** What a cell of a sheet, a range argument or a file holds. An empty cell is `null`. */
export type Cell = string | number | boolean | CellError | null;

export function isCellError(cell: Cell): cell is CellError {
  return typeof cell === 'object' && cell !== null;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === null || (typeof cell === 'string' && cell.trim() === '');
}

export function cellText(cell: Cell | undefined): string {
  if (cell === undefined || cell === null) return '';
  return isCellError(cell) ? cell.error : String(cell).trim();
}

/** A cell's text for a message: in quotes, and cut short if it is long. */
export function quoted(cell: Cell | undefined): string {
  const text = cellText(cell);
  // A cut through a surrogate pair would leave half a character.
  return `"${text.length > 40 ? `${text.slice(0, 40).replace(/\p{Surrogate}$/u, '')}…` : text}"`;
}
