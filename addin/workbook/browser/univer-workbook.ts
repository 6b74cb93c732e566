import type { Cell } from '../../../shared/formats/cell';
import { freeSheetName } from '../sheet-name';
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
import { calculated } from './calculation';
import { cellEditEnded, isEditingCell } from './cell-edit';
import { hiddenRows, readArea, readCells } from './cell-values';
import { onChange } from './changes';
import type { OpenDocument } from './open-document';
import { reveal } from './reveal';
import { appendSheet, blockArea, checkFits, checkTextFits, SheetChanges } from './sheet-changes';
import { applyFormats, markFaults } from './sheet-formats';
import type { Spreadsheet } from './univer';

/** The page answers the user between one batch and the next. */
const BATCH_CELLS = 20_000;

const cellCount = (blocks: readonly Block[]): number =>
  blocks.map(blockArea).reduce((total, { rows, columns }) => total + rows * columns, 0);

function inBatches(blocks: readonly Block[]): (readonly Block[])[] {
  if (cellCount(blocks) <= BATCH_CELLS) return [blocks];
  return blocks.flatMap((block) => {
    const rows = Math.ceil(BATCH_CELLS / Math.max(1, blockArea(block).columns));
    return Array.from({ length: Math.ceil(block.cells.length / rows) }, (_, batch) => [
      { ...block, row: block.row + batch * rows, cells: block.cells.slice(batch * rows, (batch + 1) * rows) },
    ]);
  });
}

export class UniverWorkbook implements Workbook {
  readonly #listeners = new Set<(event: WorkbookEvent) => void>();
  readonly #stopWatching: () => void;
  #editEnded: Promise<void> | null = null;

  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly document: OpenDocument,
  ) {
    let announcement: ReturnType<typeof setTimeout> | undefined;
    const changes = onChange(spreadsheet, ({ unitId }) => {
      if (unitId !== document.workbook.getId()) return;
      // One edit is many mutations, and a listener must not see the sheet between two of them.
      announcement ??= setTimeout(() => {
        announcement = undefined;
        this.#emit({ type: 'changed' });
      });
    });
    const activations = document.workbook.getWorkbook().activeSheet$.subscribe((sheet) => {
      if (sheet) queueMicrotask(() => this.#emit({ type: 'activated', sheetId: sheet.getSheetId() }));
    });
    this.#stopWatching = () => {
      changes.dispose();
      activations.unsubscribe();
    };
  }

  dispose(): void {
    this.#stopWatching();
    this.#listeners.clear();
  }

  sheets(): Promise<SheetInfo[]> {
    return this.#run(() =>
      this.document.workbook
        .getSheets()
        .map((sheet) => ({ id: sheet.getSheetId(), name: sheet.getSheetName() })),
    );
  }

  activeSheetId(): Promise<SheetId> {
    return this.#run(() => this.document.workbook.getActiveSheet().getSheetId());
  }

  activeCell(): Promise<SheetCell> {
    return this.#run(() => {
      const sheet = this.document.workbook.getActiveSheet();
      const cell = sheet.getSelection()?.getCurrentCell();
      return { sheetId: sheet.getSheetId(), row: cell?.actualRow ?? 0, column: cell?.actualColumn ?? 0 };
    });
  }

  selection(): Promise<(Area & SheetCell) | null> {
    return this.#run(() => {
      const sheet = this.document.workbook.getActiveSheet();
      const [range, other] = sheet.getSelection()?.getActiveRangeList() ?? [];
      if (other) return null;
      const corner = {
        sheetId: sheet.getSheetId(),
        row: range?.getRow() ?? 0,
        column: range?.getColumn() ?? 0,
      };
      return { ...corner, rows: range?.getHeight() ?? 1, columns: range?.getWidth() ?? 1 };
    });
  }

  addSheet(layout: SheetLayout, onProgress?: Progress): Promise<SheetInfo> {
    return this.#run(async () => {
      checkTextFits(layout.blocks);
      checkFits([...layout.blocks.map(blockArea), ...layout.formats.map(({ area }) => area)]);
      const workbook = this.document.workbook.getWorkbook();
      const takenNames = workbook.getSheets().map((sheet) => sheet.getName());
      const name = freeSheetName(layout.name, takenNames);
      const id = appendSheet(this.spreadsheet, workbook, { ...layout, name });
      await this.write(id, layout.blocks, onProgress);
      applyFormats(this.#changes(id), layout.formats);
      if (layout.table) this.#changes(id).setTable(layout.table);
      return { id, name };
    });
  }

  read(sheetId: SheetId): Promise<SheetContent | null> {
    return this.#run(() => {
      const sheet = this.document.workbook.getSheetBySheetId(sheetId)?.getSheet();
      if (!sheet) return null;
      const cells = readCells(this.spreadsheet, sheet);
      return { id: sheetId, name: sheet.getName(), cells, hiddenRows: hiddenRows(sheet, cells.length) };
    });
  }

  readArea(sheetId: SheetId, area: Area): Promise<Cell[][]> {
    return this.#run(() => readArea(this.spreadsheet, this.#changes(sheetId).sheet, area));
  }

  write(sheetId: SheetId, blocks: readonly Block[], onProgress?: Progress): Promise<void> {
    return this.#run(async () => {
      checkTextFits(blocks);
      this.#changes(sheetId).growToFit(blocks.map(blockArea));
      const total = cellCount(blocks);
      let done = 0;
      for (const batch of inBatches(blocks)) {
        if (done > 0) await new Promise((resolve) => setTimeout(resolve));
        this.#changes(sheetId).write(batch);
        done += cellCount(batch);
        onProgress?.(done, total);
      }
    });
  }

  format(sheetId: SheetId, formats: readonly Format[]): Promise<void> {
    return this.#run(() => applyFormats(this.#changes(sheetId), formats));
  }

  insertColumns(sheetId: SheetId, before: number, count: number): Promise<void> {
    return this.#run(async () => {
      await this.#outsideCellEdit();
      this.#changes(sheetId).insertColumns(before, count);
    });
  }

  extendTable(sheetId: SheetId, lastRow: number): Promise<void> {
    return this.#run(() => this.#changes(sheetId).extendTable(lastRow));
  }

  markFaults(sheetId: SheetId, areas: readonly Area[], faults: readonly Position[]): Promise<void> {
    return this.#run(() => markFaults(this.#changes(sheetId), areas, faults));
  }

  show(sheetId: SheetId, cell?: Position): Promise<void> {
    return this.#run(async () => {
      await this.#outsideCellEdit();
      reveal(this.#changes(sheetId), cell);
    });
  }

  calculate(): Promise<void> {
    return this.#run(async () => {
      await this.#outsideCellEdit();
      await calculated(this.spreadsheet);
    });
  }

  dateSystem(): Promise<DateSystem> {
    return this.#run(() => 1900);
  }

  loadState(key: string): Promise<unknown> {
    return this.#run(() => this.document.loadState(key));
  }

  saveState(key: string, value: unknown): Promise<void> {
    return this.#run(() => this.document.saveState(key, value));
  }

  subscribe(listener: (event: WorkbookEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #emit(event: WorkbookEvent): void {
    for (const listener of [...this.#listeners]) listener(event);
  }

  async #run<T>(action: () => T | Promise<T>): Promise<T> {
    try {
      this.document.assertUsable();
      return await action();
    } catch (error) {
      if (error instanceof WorkbookError) throw error;
      const message = 'The spreadsheet could not do that. Try again, and reload the page if it fails again.';
      throw new WorkbookError('host-failed', message, { cause: error });
    }
  }

  #changes(sheetId: SheetId): SheetChanges {
    this.document.assertUsable();
    const sheet = this.document.workbook.getSheetBySheetId(sheetId)?.getSheet();
    if (!sheet) throw new WorkbookError('sheet-missing', 'That sheet has been deleted. Make a new one.');
    return new SheetChanges(this.spreadsheet, sheet);
  }

  async #outsideCellEdit(): Promise<void> {
    while (isEditingCell(this.spreadsheet)) await (this.#editEnded ??= this.#waitForEdit());
  }

  async #waitForEdit(): Promise<void> {
    this.#emit({ type: 'waiting-for-edit', waiting: true });
    await cellEditEnded(this.spreadsheet);
    this.#editEnded = null;
    this.#emit({ type: 'waiting-for-edit', waiting: false });
  }
}
