import { FormulaDataModel, MoveRangeCommand, SetRangeValuesMutation } from '@univerjs/preset-sheets-core';
import type { FRange, FWorksheet } from '@univerjs/preset-sheets-core';
import { ObjectMatrix, type ICellData, type IStyleData, type Nullable } from '@univerjs/presets';
import type { Area, Position } from '../../../addin/workbook/workbook';
import type { Cell } from '../../../shared/formats/cell';
import { mapCells, overlap, SHEET_ROWS, toRange } from './areas';
import type { Book } from './book';
import { enter, toCell, type Entry } from './entry';
import { HostError } from './host-error';
import { Tables } from './tables';

/** A worksheet with Excel's rules for what goes into it, on Univer's cells and formulas. */
export class Sheet {
  readonly id: string;
  readonly tables = new Tables(this);
  /** They are not drawn, and only stand in the way of a table. */
  readonly merged: Area[] = [];
  isProtected = false;

  constructor(
    readonly book: Book,
    readonly grid: FWorksheet,
  ) {
    this.id = grid.getSheetId();
  }

  get name(): string {
    return this.grid.getSheetName();
  }

  get location() {
    return { unitId: this.book.grid.getId(), subUnitId: this.id };
  }

  checkWritable(): void {
    this.book.checkWritable();
    if (this.isProtected) throw new HostError('AccessDenied', 'You cannot perform the requested operation.');
  }

  /** Univer's sheets are only as large as they are told to be. */
  range(area: Area): FRange {
    const { row, column, rows, columns } = area;
    if (row + rows > this.grid.getMaxRows()) this.grid.setRowCount(row + rows + 100);
    if (column + columns > this.grid.getMaxColumns()) this.grid.setColumnCount(column + columns + 10);
    return this.grid.getRange(toRange(area));
  }

  cells(area: Area): Cell[][] {
    const spilled = this.spilled();
    return mapCells(
      area,
      (row, column) => toCell(this.raw(row, column)) ?? toCell(spilled.getValue(row, column)),
    );
  }

  raw(row: number, column: number): Nullable<ICellData> {
    return this.grid.getSheet().getCellRaw(row, column);
  }

  usedArea(): Area | undefined {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const matrix of [this.grid.getSheet().getCellMatrix(), this.spilled()]) {
      matrix.forValue((row, column, data) => {
        if (toCell(data) === null && !data?.f) return;
        [top, left] = [Math.min(top, row), Math.min(left, column)];
        [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
      });
    }
    return bottom < 0
      ? undefined
      : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  isFiltered(row: number): boolean {
    return this.grid.getSheet().getRowFiltered(row);
  }

  isHidden(row: number): boolean {
    return this.isFiltered(row) || !this.grid.getSheet().getRowRawVisible(row);
  }

  style(row: number, column: number): IStyleData {
    return this.book.grid.getWorkbook().getStyles().getStyleByCell(this.raw(row, column)) ?? {};
  }

  /** Straight into the model, since a mutation for each property of a large range takes many seconds. */
  restyle(area: Area, change: (old: IStyleData) => IStyleData): void {
    this.checkWritable();
    this.range(area);
    const styles = this.book.grid.getWorkbook().getStyles();
    const matrix = this.grid.getSheet().getCellMatrix();
    const changed = new Map<ICellData['s'], Nullable<string>>();
    mapCells(area, (row, column) => {
      const data = this.raw(row, column) ?? {};
      if (!changed.has(data.s)) changed.set(data.s, styles.setValue(change(this.style(row, column))));
      matrix.setValue(row, column, { ...data, s: changed.get(data.s) });
    });
    this.grid.refreshCanvas();
  }

  /** As if typed. `null` leaves a cell as it is. */
  enter(corner: Position, entries: readonly (readonly (Entry | null)[])[]): void {
    this.checkWritable();
    const area = {
      ...corner,
      rows: entries.length,
      columns: Math.max(...new Set(entries.map((r) => r.length))),
    };
    const changes = new ObjectMatrix<ICellData>();
    mapCells(area, (row, column) => {
      const entry = entries[row - area.row]![column - area.column] ?? null;
      if (entry === null) return;
      const pattern = this.style(row, column).n?.pattern;
      const { data, numberFormat } = enter(entry, pattern === '@', this.book.dateSystem);
      changes.setValue(
        row,
        column,
        numberFormat && !pattern ? { ...data, s: { n: { pattern: numberFormat } } } : data,
      );
    });
    this.range(area);
    this.put(changes);
    const hasContent = entries.some((row) => row.some((entry) => entry !== null && entry !== ''));
    this.tables.afterEntry(area, hasContent);
  }

  put(changes: ObjectMatrix<Nullable<ICellData>>): void {
    const params = { ...this.location, cellValue: changes.getMatrix() };
    this.book.calculation.change(() => this.book.api.syncExecuteCommand(SetRangeValuesMutation.id, params));
  }

  /** Cut and paste: formats go along and references follow. */
  async move(from: Area, toRow: number): Promise<void> {
    this.checkWritable();
    const to = { ...from, row: toRow };
    this.range(from);
    this.range(to);
    const { unitId, subUnitId } = this.location;
    const selection = this.book.grid.getActiveRange();
    const moved = await this.book.api.executeCommand(MoveRangeCommand.id, {
      ...{ fromRange: toRange(from), fromUnitId: unitId, fromSubUnitId: subUnitId },
      ...{ toRange: toRange(to), toUnitId: unitId, toSubUnitId: subUnitId },
    });
    if (!moved) throw new Error('Univer refused to move the cells.');
    selection?.activate();
  }

  /** Moves all from the area's first row down, in its columns, by so many rows. */
  async shift(area: Area, byRows: number): Promise<void> {
    if (this.tables.isFiltered)
      throw new HostError('InsertDeleteConflict', 'Cells cannot be shifted under a filter.');
    if (this.merged.some((cells) => overlap(cells, { ...area, rows: SHEET_ROWS })))
      throw new HostError('MergedRangeConflict', 'Cannot complete the operation.');
    const rows = Math.max(this.grid.getLastRow() + 1 - area.row, -byRows, 1);
    await this.move({ ...area, rows }, area.row + byRows);
  }

  insertColumns(before: number, count: number): void {
    this.checkWritable();
    this.range({ row: 0, column: before, rows: 1, columns: 1 });
    this.grid.insertColumns(before, count);
    this.tables.afterInsertedColumns(before, count);
  }

  private spilled(): ObjectMatrix<Nullable<ICellData>> {
    const all = this.book.injector.get(FormulaDataModel).getArrayFormulaCellData();
    return new ObjectMatrix(all[this.location.unitId]?.[this.id] ?? {});
  }
}
