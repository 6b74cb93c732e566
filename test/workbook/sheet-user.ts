import type { Cell } from '../../shared/formats/cell';

/** A string is parsed as the spreadsheet parses typing: `=…` is a formula, `'007` is text. `null` clears. */
export type Typed = string | number | boolean | null;

export interface Selection {
  readonly sheetName: string;
  readonly address: string;
}

/**
 * A person at the spreadsheet beside the pane, in Excel or in the browser workbook.
 * Addresses are in A1 notation and columns are letters. The add-in and cell functions react late, so poll.
 */
export interface SheetUser {
  /** Types or pastes, from this corner on, into hidden rows too. */
  type(sheetName: string, corner: string, rows: readonly (readonly Typed[])[]): Promise<void>;
  /** Values, spilled ones included. An empty cell is `null`. */
  read(sheetName: string, address: string): Promise<Cell[][]>;
  /** What the cells show, with their number formats. */
  readText(sheetName: string, address: string): Promise<string[][]>;
  /** As `#RRGGBB`, or `null` without a fill. */
  fill(sheetName: string, cell: string): Promise<string | null>;
  sheetNames(): Promise<string[]>;
  /** On the active sheet. */
  selection(): Promise<Selection>;
  /** Activates the sheet. */
  select(sheetName: string, address: string): Promise<void>;
  /** Sorts the sheet's table with the button in this column's header. */
  sort(sheetName: string, column: string, order: 'ascending' | 'descending'): Promise<void>;
  /** Leaves the table's rows that show one of these texts in the column. `null` lifts the filter. */
  filter(sheetName: string, column: string, shown: readonly string[] | null): Promise<void>;
  /** Rows count from 1 here, as on the screen. */
  hideRow(sheetName: string, rowNumber: number): Promise<void>;
  renameSheet(sheetName: string, newName: string): Promise<void>;
  deleteSheet(sheetName: string): Promise<void>;
  insertColumn(sheetName: string, before: string): Promise<void>;
  /** Starts to type in a cell, and does not press Enter. */
  startEditing(sheetName: string, cell: string): Promise<void>;
  /** Presses Enter on this entry, or Escape without one. */
  endEditing(entry?: Typed): Promise<void>;
  protect(sheetName: string, isProtected?: boolean): Promise<void>;
  useDarkTheme(isDark?: boolean): Promise<void>;
}
