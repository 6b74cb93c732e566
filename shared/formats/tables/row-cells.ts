import { cellText, isBlank, quoted, type Cell } from '../cell';
import { assertUnit } from './columns';
import type { Decimals } from '../decimal-mark';
import { readNumber } from '../number';
import type { Table } from './table';

const PRICE_UNIT = /^[([]?(?:€|EUR)(?:\/MWh?)?[)\]]?$/i;

export function cellIn(cells: readonly Cell[], column: number | undefined): Cell {
  return column === undefined ? null : (cells[column] ?? null);
}

export function holdsUnits(cells: readonly Cell[], { mw, price }: { mw?: number; price?: number }): boolean {
  const [mwText, priceText] = [cellText(cellIn(cells, mw)), cellText(cellIn(cells, price))];
  if (/\d/.test(mwText + priceText)) return false;
  assertUnit('mw', mwText);
  assertUnit('price', priceText);
  return (
    PRICE_UNIT.test(priceText) || /^[([]?MWh?[)\]]?$/i.test(mwText) || (mwText === '-' && priceText === '-')
  );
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

/**
 * Settles a figure such as `1.250`. The user's choice settles any. The mark of the table's prices never turns
 * a price into thousands, or MW into decimals: someone who types 1.000 MW may mean a thousand all the same.
 */
export function settled(cell: Cell, { mark, isChosen }: Decimals, column: 'mw' | 'price'): Cell {
  if (mark === undefined || typeof cell !== 'string' || !/[.,]\d{3}/.test(cell)) return cell;
  const reading = readNumber(cell);
  if (reading.kind !== 'ambiguous') return cell;
  const isDecimal = cell.includes(mark);
  if (!isChosen && isDecimal !== (column === 'price')) return cell;
  return Number(isDecimal ? reading.asDecimal : reading.asThousands);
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
