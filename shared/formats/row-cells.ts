import { cellText, isBlank, quoted, type Cell } from './cell';
import { readNumber } from './number';
import type { Table } from './table';

const PRICE_UNIT = /^[([]?(?:€|EUR)(?:\/MWh?)?[)\]]?$/i;

export function cellIn(cells: readonly Cell[], column: number | undefined): Cell {
  return column === undefined ? null : (cells[column] ?? null);
}

export function holdsUnits(cells: readonly Cell[], { mw, price }: { mw?: number; price?: number }): boolean {
  return PRICE_UNIT.test(cellText(cellIn(cells, price))) && !/\d/.test(cellText(cellIn(cells, mw)));
}

export function repeatsHeader(cells: readonly Cell[], { header }: Table): boolean {
  return header.every((heading, column) => cellText(heading) === cellText(cells[column]));
}

/** In a file with commas, an unquoted `12,50` is two cells, and pushes the rest of its row to the right. */
export function raggedDoubt(
  cells: readonly Cell[],
  { header, delimiter }: Table,
  price = 0,
  neverEmpty: readonly (number | undefined)[] = [],
): string | undefined {
  const isLonger = cells.length > header.length;
  const followsPrice = header[price + 1];
  if (!isLonger && (followsPrice === undefined || !isBlank(followsPrice))) return undefined;

  const overflows = !cells.slice(header.length).every(isBlank);
  // A delimiter at the end of each line does no harm, where the last column is one that cannot be empty.
  const isHarmless = isLonger && !overflows && neverEmpty.includes(header.length - 1);
  const figure = `${cellText(cells[price])},${cellText(cells[price + 1])}`;
  if (delimiter === ',' && !isHarmless && /^\d+,\d+(\.\d+)?$/.test(figure)) {
    const problem = `The row has a cell too many: a comma may have split ${quoted(figure)} in two`;
    return `${problem}. Write figures like 1250.50, or put them in quotes`;
  }
  if (!overflows) return undefined;
  const problem = `The row has ${cells.length} cells under ${header.length} headings`;
  return `${problem}. Remove the extra ones, or put quotes around a cell that holds the delimiter`;
}

/** The decimal mark of a table, where its prices leave no doubt. */
export function findDecimalMark(prices: readonly Cell[]): string | undefined {
  const marks = new Set(prices.map((price) => /([.,])\d\d?$/.exec(cellText(price))?.[1]));
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** Settles a figure such as `1.250` by the table's decimal mark, but never turns a price into thousands. */
export function settled(cell: Cell, decimalMark: string | undefined, column: 'mw' | 'price'): Cell {
  if (decimalMark === undefined || typeof cell !== 'string' || !/[.,]\d{3}/.test(cell)) return cell;
  const reading = readNumber(cell);
  if (reading.kind !== 'ambiguous') return cell;
  if (column === 'price') return cell.includes(decimalMark) ? Number(reading.asDecimal) : cell;
  // Someone who types 1.000 MW may mean a thousand, whatever the prices look like.
  return cell.includes(decimalMark) ? cell : Number(reading.asThousands);
}

// The same name can be spelt with é or with e and an accent, and with a space of any width.
export function nameIn(cells: readonly Cell[], column: number | undefined): string {
  return cellText(cellIn(cells, column)).normalize('NFC').replace(/\s+/g, ' ');
}

/** Limits, caps and shares go by the name, so `Alder` beside `ALDER.` can change a result. */
export function findLookalikes(names: Iterable<string>): string[] {
  const firsts = new Map<string, string>();
  return [...new Set(names)].flatMap((name) => {
    const key = name
      .normalize('NFKC')
      .replace(/[\p{P}\p{Z}\p{Cf}]/gu, '')
      .toLowerCase();
    const first = firsts.get(key);
    if (first !== undefined) return `${quoted(first)} and ${quoted(name)}`;
    firsts.set(key, name);
    return [];
  });
}
