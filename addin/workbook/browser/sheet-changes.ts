// Univer's commands are the user's: they enter the undo stack and move the selection. Mutations do neither.
import {
  InsertColCommand,
  InsertColMutation,
  InsertSheetMutation,
  SetRangeValuesMutation,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
  SheetInterceptorService,
} from '@univerjs/preset-sheets-core';
import { SetSheetsFilterRangeMutation, SheetsFilterService } from '@univerjs/preset-sheets-filter';
import {
  Direction,
  generateRandomId,
  IUndoRedoService,
  mergeWorksheetSnapshotWithDefault,
  ObjectMatrix,
  RANGE_TYPE,
  type ICellData,
  type IExecutionOptions,
  type IRange,
  type IWorksheetData,
  type Workbook as UniverWorkbook,
  type Worksheet,
} from '@univerjs/presets';
import { cellAddress } from '../address';
import { WorkbookError, type Area, type Block, type SheetLayout } from '../workbook';
import { toCellData } from './cell-values';
import type { Spreadsheet } from './univer';

/** Excel's, so that a sheet that fits here fits there. */
const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
const MAX_TEXT_LENGTH = 32_767;

/** Univer's grid ends, so a grown one keeps room for the user's own work. */
const SPARE_ROWS = 200;
const SPARE_COLUMNS = 10;

export function toRange({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function blockArea({ row, column, cells }: Block): Area {
  return { row, column, rows: cells.length, columns: cells[0]?.length ?? 0 };
}

export function checkTextFits(blocks: readonly Block[]): void {
  for (const { row, column, cells } of blocks) {
    cells.forEach((inputs, down) => {
      const across = inputs.findIndex((input) => typeof input === 'string' && input.length > MAX_TEXT_LENGTH);
      if (across < 0) return;
      const address = cellAddress({ row: row + down, column: column + across });
      throw new WorkbookError('too-large', `The text for ${address} is over 32,767 characters. Shorten it.`);
    });
  }
}

export function checkFits(areas: readonly Area[]): void {
  if (areas.some((area) => area.row + area.rows > MAX_ROWS || area.column + area.columns > MAX_COLUMNS)) {
    throw new WorkbookError(
      'too-large',
      'That does not fit on a sheet, which has 1,048,576 rows and 16,384 columns. Ask for less at a time.',
    );
  }
}

function apply({ api }: Spreadsheet, id: string, params: object, options?: IExecutionOptions): void {
  if (!api.syncExecuteCommand(id, params, options)) throw new Error(`Univer refused ${id}`);
}

export function blankSheet(name: string, freeze = { rows: 0, columns: 0 }): IWorksheetData {
  return mergeWorksheetSnapshotWithDefault({
    id: generateRandomId(),
    name,
    rowCount: 1000,
    columnCount: 26,
    freeze: {
      ySplit: freeze.rows,
      xSplit: freeze.columns,
      startRow: freeze.rows || -1,
      startColumn: freeze.columns || -1,
    },
  });
}

export function appendSheet(
  spreadsheet: Spreadsheet,
  workbook: UniverWorkbook,
  { name, freeze }: Pick<SheetLayout, 'name' | 'freeze'>,
): string {
  const sheet = blankSheet(name, freeze);
  const index = workbook.getSheets().length;
  // Univer activates a new sheet, unless a co-author added it.
  apply(
    spreadsheet,
    InsertSheetMutation.id,
    { unitId: workbook.getUnitId(), index, sheet },
    { fromCollab: true },
  );
  return sheet.id;
}

/** Changes to one sheet that leave the user's selection, open cell edit and undo history alone. */
export class SheetChanges {
  readonly target: { readonly unitId: string; readonly subUnitId: string };

  constructor(
    readonly spreadsheet: Spreadsheet,
    readonly sheet: Worksheet,
  ) {
    this.target = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() };
  }

  mutate(id: string, params: object): void {
    apply(this.spreadsheet, id, { ...this.target, ...params });
  }

  growToFit(areas: readonly Area[]): void {
    checkFits(areas);
    const rows = areas.reduce((most, area) => Math.max(most, area.row + area.rows), 0);
    const columns = areas.reduce((most, area) => Math.max(most, area.column + area.columns), 0);
    if (rows > this.sheet.getRowCount()) {
      this.mutate(SetWorksheetRowCountMutation.id, { rowCount: Math.min(rows + SPARE_ROWS, MAX_ROWS) });
    }
    if (columns > this.sheet.getColumnCount()) {
      const columnCount = Math.min(columns + SPARE_COLUMNS, MAX_COLUMNS);
      this.mutate(SetWorksheetColumnCountMutation.id, { columnCount });
    }
  }

  mergeCells(cells: ObjectMatrix<ICellData>): void {
    if (cells.getSizeOf() > 0) this.mutate(SetRangeValuesMutation.id, { cellValue: cells.getMatrix() });
  }

  write(blocks: readonly Block[]): void {
    const cells = new ObjectMatrix<ICellData>();
    for (const block of blocks) {
      block.cells.forEach((inputs, down) => {
        inputs.forEach((input, across) => {
          cells.setValue(block.row + down, block.column + across, toCellData(input));
        });
      });
    }
    this.mergeCells(cells);
  }

  setTable(area: Area): void {
    this.growToFit([area]);
    this.mutate(SetSheetsFilterRangeMutation.id, { range: toRange(area) });
  }

  extendTable(lastRow: number): void {
    const filters = this.spreadsheet.services.get(SheetsFilterService);
    const table = filters.getFilterModel(this.target.unitId, this.target.subUnitId)?.getRange();
    if (!table || table.endRow >= lastRow) return;
    const { startRow: row, startColumn: column, endColumn } = table;
    this.setTable({ row, column, rows: lastRow - row + 1, columns: endColumn - column + 1 });
  }

  insertColumns(before: number, count: number): void {
    if (count === 0) return;
    const area = { row: 0, column: before, rows: this.sheet.getRowCount(), columns: count };
    this.growToFit([area]);
    const range = { ...toRange(area), rangeType: RANGE_TYPE.COLUMN };
    const command = { id: InsertColCommand.id, params: { ...this.target, range, direction: Direction.LEFT } };
    // Formulas, the filter and drop-down lists each say how they follow the moved columns.
    const followers = this.spreadsheet.services.get(SheetInterceptorService);
    const { preRedos = [], redos } = followers.onCommandExecute(command);
    const insertion = { id: InsertColMutation.id, params: { ...this.target, range } };
    for (const { id, params } of [...preRedos, insertion, ...redos]) apply(this.spreadsheet, id, params);
    for (const { id, params } of followers.afterCommandExecute(command).redos) {
      apply(this.spreadsheet, id, params);
    }
    // The history names cells by position, so an undo would now land in the wrong column.
    this.spreadsheet.services.get(IUndoRedoService).clearUndoRedo(this.target.unitId);
  }
}
