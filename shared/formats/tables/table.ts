import type { DateSystem } from '../../calendar/date-serial';
import { cellAddress } from '../address';
import type { Cell } from '../cell';

/** The cells of a file from its heading row down, whatever the file's format. */
export interface Table {
  readonly header: readonly Cell[];
  /** Every row below the header, blank ones included. They may differ in length. */
  readonly rows: readonly (readonly Cell[])[];
  /** The number of the header's row, from 1. */
  readonly headerRow: number;
  /** What parts the cells, in a text file. */
  readonly delimiter?: string;
  /** The title and whatever else stands above the header. */
  readonly above?: readonly (readonly Cell[])[];
  /** Where a selection begins, from 0. */
  readonly firstColumn?: number;
  /** How to read a date that is a number. */
  readonly dateSystem?: DateSystem;
}

/** How far down the headings may stand, below a title, notes and blank lines. */
export const HEAD_ROWS = 100;

/** `Cell C7`, for an index into `rows` and a column. */
export function cellName({ headerRow, firstColumn = 0 }: Table, index: number, column: number): string {
  return `Cell ${cellAddress({ row: headerRow + index, column: firstColumn + column })}`;
}

/** What a reader must know of the table that it looks for. */
export interface TableShape {
  readonly isHeading: (cell: Cell) => boolean;
  /** Throws if a table with at least so many rows of figures is too long. */
  readonly assertSize: (rowCount: number) => void;
  /** Whether a cell that is merged downwards under this heading counts in each of its rows. */
  readonly mayBeMerged?: (heading: Cell) => boolean;
}

const TOTAL =
  'totals?|subtotal|sum|(?:gesamt|zwischen)?summe|(?:ins)?gesamt|(?:gesamt)?ergebnis|average|mittelwert|durchschnitt|součet|celkem|spolu|skupaj|összesen|Σ';
const TOTAL_LABEL = new RegExp(`^(?:.{1,40} )?(?:${TOTAL})(?: MW| ?\\(.{1,20}\\))?:?$`, 'i');
const TOTAL_WORD = new RegExp(TOTAL, 'i');

/** `Total`, `Grand total:`, `Summe` and the like. */
export function isTotalLabel(cell: Cell): boolean {
  return typeof cell === 'string' && mentionsTotal(cell) && TOTAL_LABEL.test(cell.trim());
}

export function mentionsTotal(text: string): boolean {
  return TOTAL_WORD.test(text);
}
