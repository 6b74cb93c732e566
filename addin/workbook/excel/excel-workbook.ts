import type { Cell } from '../../../shared/formats/cell';
import {
  WorkbookError,
  type Area,
  type Block,
  type DateSystem,
  type Format,
  type Position,
  type Progress,
  type SheetCell,
  type SheetContent,
  type SheetId,
  type SheetInfo,
  type SheetLayout,
  type Workbook,
  type WorkbookEvent,
} from '../workbook';
import { addSheet } from './add-sheet';
import { errorCode, onSheet, patientBatch, pause, rangeOf, type SheetBatch } from './batch';
import { loadState, saveState } from './document-state';
import { explain, type Attempt } from './failure';
import { formatCells, markFaults } from './format-cells';
import { readArea, readCells } from './read-cells';
import { extendTable } from './tables';
import { toRuns, writeRuns } from './write-cells';

const CALCULATION_POLL_MS = 100;
const CALCULATION_TIMEOUT_MS = 30_000;
const SERIAL_OF_2000_IN_1904_SYSTEM = 35_064;

export class ExcelWorkbook implements Workbook {
  private readonly listeners = new Set<(event: WorkbookEvent) => void>();
  private readonly extents = new Map<SheetId, Area>();
  private lastCall: Promise<unknown> = Promise.resolve();
  private askingDateSystem: Promise<DateSystem> | undefined;
  private isListening = false;
  private isWaiting = false;
  private readonly batch = patientBatch((waiting) => {
    this.isWaiting = waiting;
    this.emit({ type: 'waiting-for-edit', waiting });
  });

  sheets(): Promise<SheetInfo[]> {
    return this.inTurn({}, async () => {
      const { items } = await this.batch((workbook) => workbook.worksheets.load('items/id,items/name'));
      return items.map(({ id, name }) => ({ id, name }));
    });
  }

  activeSheetId(): Promise<SheetId> {
    return this.inTurn({}, async () => {
      const { id } = await this.batch((workbook) => workbook.worksheets.getActiveWorksheet().load('id'));
      return id;
    });
  }

  /** Not `getSelectedRange`, which throws when several areas are selected. */
  activeCell(): Promise<SheetCell> {
    return this.inTurn({}, async () => {
      const { sheet, cell } = await this.batch((workbook) => ({
        sheet: workbook.worksheets.getActiveWorksheet().load('id'),
        cell: workbook.getActiveCell().load('rowIndex,columnIndex'),
      }));
      return { sheetId: sheet.id, row: cell.rowIndex, column: cell.columnIndex };
    });
  }

  selection(): Promise<(Area & SheetCell) | null> {
    return this.inTurn({}, async () => {
      try {
        const { sheet, range } = await this.batch((workbook) => ({
          sheet: workbook.worksheets.getActiveWorksheet().load('id'),
          range: workbook.getSelectedRange().load('rowIndex,columnIndex,rowCount,columnCount'),
        }));
        const { rowIndex: row, columnIndex: column, rowCount: rows, columnCount: columns } = range;
        return { sheetId: sheet.id, row, column, rows, columns };
      } catch (error) {
        // Several areas are selected, or a chart.
        if (errorCode(error) === 'InvalidSelection') return null;
        throw error;
      }
    });
  }

  addSheet(layout: SheetLayout, onProgress?: Progress): Promise<SheetInfo> {
    return this.inTurn({ changes: 'sheets' }, () => addSheet(this.batch, layout, onProgress));
  }

  async read(sheetId: SheetId): Promise<SheetContent | null> {
    try {
      const batch = onSheet(this.batch, sheetId);
      const content = await this.inTurn({ sheetId }, () => readCells(batch, this.extents.get(sheetId)));
      const { cells } = content;
      this.extents.set(sheetId, { row: 0, column: 0, rows: cells.length, columns: cells[0]?.length ?? 0 });
      return content;
    } catch (error) {
      if (error instanceof WorkbookError && error.code === 'sheet-missing') return null;
      throw error;
    }
  }

  readArea(sheetId: SheetId, area: Area): Promise<Cell[][]> {
    return this.inTurn({ sheetId }, () => readArea(onSheet(this.batch, sheetId), area));
  }

  write(sheetId: SheetId, blocks: readonly Block[], onProgress?: Progress): Promise<void> {
    return this.change(sheetId, (batch) => writeRuns(batch, toRuns(blocks), { onProgress }));
  }

  format(sheetId: SheetId, formats: readonly Format[]): Promise<void> {
    return this.change(sheetId, (batch) => formatCells(batch, formats));
  }

  async insertColumns(sheetId: SheetId, before: number, count: number): Promise<void> {
    if (count === 0) return;
    const area = { row: 0, column: before, rows: 1, columns: count };
    await this.change(sheetId, (batch) =>
      batch((sheet) => void rangeOf(sheet, area).getEntireColumn().insert('Right')),
    );
  }

  extendTable(sheetId: SheetId, lastRow: number): Promise<void> {
    return this.change(sheetId, (batch) => extendTable(batch, lastRow));
  }

  markFaults(sheetId: SheetId, areas: readonly Area[], faults: readonly Position[]): Promise<void> {
    return this.change(sheetId, (batch) => markFaults(batch, areas, faults));
  }

  show(sheetId: SheetId, cell?: Position): Promise<void> {
    return this.inTurn({ sheetId }, async () => {
      const batch = onSheet(this.batch, sheetId);
      const visibility: string = (await batch((sheet) => sheet.load('visibility'))).visibility;
      await batch((sheet) => {
        if (visibility !== 'Visible') sheet.visibility = 'Visible';
        sheet.activate();
        if (cell) sheet.getCell(cell.row, cell.column).select();
      });
    });
  }

  async calculate(): Promise<void> {
    const status = (recalculate: boolean): Promise<{ calculationMode: string; calculationState: string }> =>
      this.inTurn({}, () =>
        this.batch(({ application }) => {
          if (recalculate) application.calculate('Recalculate');
          return application.load('calculationMode,calculationState');
        }),
      );
    let now = await status(false);
    // Not without need: recalculating gives volatile formulas new values, and so raises a change.
    if (now.calculationMode !== 'Automatic' || now.calculationState === 'Pending') now = await status(true);
    for (let waitedMs = 0; now.calculationState === 'Calculating'; waitedMs += CALCULATION_POLL_MS) {
      if (waitedMs >= CALCULATION_TIMEOUT_MS) {
        throw new WorkbookError('host-failed', 'Excel is still calculating. Try again when it has finished.');
      }
      await pause(CALCULATION_POLL_MS);
      now = await status(false);
    }
  }

  /** The property that would tell is in no released API set. A column of cell functions asks all at once. */
  dateSystem(): Promise<DateSystem> {
    return (this.askingDateSystem ??= this.inTurn({}, async () => {
      const { value } = await this.batch((workbook) => workbook.functions.date(2000, 1, 1).load('value'));
      return value === SERIAL_OF_2000_IN_1904_SYSTEM ? 1904 : 1900;
    }).finally(() => (this.askingDateSystem = undefined)));
  }

  loadState(key: string): Promise<unknown> {
    return Promise.resolve(loadState(key));
  }

  saveState(key: string, value: unknown): Promise<void> {
    return saveState(key, value);
  }

  subscribe(listener: (event: WorkbookEvent) => void): () => void {
    this.listeners.add(listener);
    if (this.isWaiting) listener({ type: 'waiting-for-edit', waiting: true });
    // Should registering fail here, the next call tries again and reports it.
    this.inTurn({}, () => Promise.resolve()).catch(() => undefined);
    return () => void this.listeners.delete(listener);
  }

  private emit(event: WorkbookEvent): void {
    // A listener that throws must not fail the batch that happened to raise the event.
    for (const listener of this.listeners) {
      queueMicrotask(() => {
        if (this.listeners.has(listener)) listener(event);
      });
    }
  }

  /** Once, and for the life of the page: removing a handler would need the context that added it. */
  private async listen(): Promise<void> {
    if (this.isListening || this.listeners.size === 0) return;
    await this.batch(({ worksheets }) => {
      const { onChanged, onCalculated, onRowSorted, onColumnSorted, onRowHiddenChanged } = worksheets;
      const changes = [onChanged, onCalculated, onRowSorted, onColumnSorted, onRowHiddenChanged];
      for (const event of [...changes, worksheets.onAdded, worksheets.onDeleted]) event.add(this.onChanged);
      worksheets.onActivated.add(this.onActivated);
    });
    this.isListening = true;
  }

  private readonly onChanged = (): Promise<void> => {
    this.emit({ type: 'changed' });
    return Promise.resolve();
  };

  private readonly onActivated = ({ worksheetId }: { worksheetId: string }): Promise<void> => {
    this.emit({ type: 'activated', sheetId: worksheetId });
    return Promise.resolve();
  };

  private change(sheetId: SheetId, work: (batch: SheetBatch) => Promise<void>): Promise<void> {
    return this.inTurn({ sheetId, changes: 'cells' }, () => work(onSheet(this.batch, sheetId)));
  }

  /** Calls take several batches. One at a time, a read never sees half a write. */
  private inTurn<T>(attempt: Attempt, work: () => Promise<T>): Promise<T> {
    const call = this.lastCall.then(async () => {
      try {
        await this.listen();
        return await work();
      } catch (error) {
        throw await explain(this.batch, error, attempt);
      }
    });
    this.lastCall = call.catch(() => undefined);
    return call;
  }
}
