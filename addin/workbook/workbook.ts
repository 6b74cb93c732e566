import type { DateSystem } from '../../shared/calendar/date-serial';
import type { Cell } from '../../shared/formats/cell';
import type { StyleName } from './styles';

/** Survives the renaming of a sheet, a save and a reload. */
export type SheetId = string;

/** Zero-based. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface SheetCell extends Position {
  readonly sheetId: SheetId;
}

export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

/** A string always lands as that very text, whatever it looks like; `null` empties the cell. */
export type CellInput = string | number | boolean | null | { readonly formula: string };

/** A rectangle of cells with its top left corner. One without rows writes nothing. */
export interface Block extends Position {
  readonly cells: readonly (readonly CellInput[])[];
}

/** Only what is named changes. Later formats in a list win. */
export interface Format {
  readonly area: Area;
  readonly style?: StyleName;
  /** In Excel's US notation. `@` keeps what the user types as text. */
  readonly numberFormat?: string;
  readonly align?: 'left' | 'center' | 'right';
  /** Of the area's columns, in CSS pixels. */
  readonly columnWidth?: number;
  /** A drop-down list. It does not stop a paste, so readers check the cell again. */
  readonly choices?: readonly string[];
}

export interface SheetLayout {
  /** A wish: it is made legal and unique. */
  readonly name: string;
  readonly blocks: readonly Block[];
  readonly formats: readonly Format[];
  /** Header row included. It gets sort and filter buttons; in Excel it is a real table. */
  readonly table?: Area;
  readonly freeze?: { readonly rows: number; readonly columns: number };
}

export interface SheetInfo {
  readonly id: SheetId;
  readonly name: string;
}

export interface SheetContent extends SheetInfo {
  /** A rectangle from A1 to the last cell with a value, hidden rows and spilled cells included. */
  readonly cells: readonly (readonly Cell[])[];
  /** Hidden by a filter or by hand. */
  readonly hiddenRows: ReadonlySet<number>;
}

export type WorkbookEvent =
  /** An edit, paste, sort, filter, recalculation, or an added or deleted sheet. Our own writes may cause one. */
  | { readonly type: 'changed' }
  | { readonly type: 'activated'; readonly sheetId: SheetId }
  /** A call waits, or waits no longer, for the user to finish typing in a cell. */
  | { readonly type: 'waiting-for-edit'; readonly waiting: boolean };

export type { DateSystem };

export type Progress = (doneCells: number, totalCells: number) => void;

/** All that sheets and the pane know of a spreadsheet. Calls fail with a `WorkbookError`. */
export interface Workbook {
  sheets(): Promise<SheetInfo[]>;
  activeSheetId(): Promise<SheetId>;
  /** The one cell of the user's selection that typing would go to. */
  activeCell(): Promise<SheetCell>;
  /** `null` unless it is one block of cells. */
  selection(): Promise<(Area & SheetCell) | null>;
  /** Adds the sheet at the end, without activating it. */
  addSheet(layout: SheetLayout, onProgress?: Progress): Promise<SheetInfo>;
  /** `null` once the sheet has been deleted. */
  read(sheetId: SheetId): Promise<SheetContent | null>;
  /** Just these cells, for a look at a sheet that is too large to read after every change. */
  readArea(sheetId: SheetId, area: Area): Promise<Cell[][]>;
  /** Each cell lands in the row named, also under a filter, which stays as it is. The sheet grows to fit. */
  write(sheetId: SheetId, blocks: readonly Block[], onProgress?: Progress): Promise<void>;
  format(sheetId: SheetId, formats: readonly Format[]): Promise<void>;
  /** Moves whole columns to the right. Inside the sheet's table, the table grows. */
  insertColumns(sheetId: SheetId, before: number, count: number): Promise<void>;
  /** Makes the sheet's table reach down to this row, if it has a table and that is shorter. */
  extendTable(sheetId: SheetId, lastRow: number): Promise<void>;
  /** Gives these cells the `fault` style, and any other cell of the areas that has it the `input` style. */
  markFaults(sheetId: SheetId, areas: readonly Area[], faults: readonly Position[]): Promise<void>;
  /** Activates the sheet and, if a cell is given, selects it and brings it into view. */
  show(sheetId: SheetId, cell?: Position): Promise<void>;
  /** Resolves when every formula has its current value, even under manual calculation. */
  calculate(): Promise<void>;
  dateSystem(): Promise<DateSystem>;
  /** JSON kept in the workbook. It travels with the file: never a token, and not to be trusted when read. */
  loadState(key: string): Promise<unknown>;
  saveState(key: string, value: unknown): Promise<void>;
  /** Returns the function that unsubscribes. */
  subscribe(listener: (event: WorkbookEvent) => void): () => void;
}

export type WorkbookErrorCode =
  'sheet-missing' | 'sheet-protected' | 'read-only' | 'too-large' | 'storage-failed' | 'host-failed';

/** Its message is for the user: what happened, and the remedy. */
export class WorkbookError extends Error {
  constructor(
    readonly code: WorkbookErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.name = 'WorkbookError';
  }
}
