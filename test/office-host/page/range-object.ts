import type { Area } from '../../../addin/workbook/workbook';
import { isCellError, type Cell } from '../../../shared/formats/cell';
import { mapCells, rowsOf, SHEET_COLUMNS, SHEET_ROWS } from './areas';
import type { Entry } from './entry';
import { formatObject, validationObject } from './format-objects';
import { invalidArgument } from './host-error';
import type { Sheet } from './sheet';

const MAX_CELLS_READ = 5_000_000;
const WRONG_SHAPE = "the number of rows or columns in the input array doesn't match the range";

function valueType(cell: Cell): string {
  if (cell === null) return 'Empty';
  if (isCellError(cell)) return 'Error';
  return typeof cell === 'number' ? 'Double' : typeof cell === 'string' ? 'String' : 'Boolean';
}

/** `Excel.Range`. Members have the names that office.js sends. */
export class RangeObject {
  constructor(
    private readonly sheet: Sheet,
    private readonly area: Area,
  ) {
    const { row, column, rows, columns } = area;
    const isInside = row >= 0 && column >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
    if (![row, column, rows, columns].every(Number.isInteger) || rows < 1 || columns < 1 || !isInside) {
      throw invalidArgument(`the range ${JSON.stringify(area)}`);
    }
  }

  get RowIndex() {
    return this.area.row;
  }

  get ColumnIndex() {
    return this.area.column;
  }

  get RowCount() {
    return this.area.rows;
  }

  get ColumnCount() {
    return this.area.columns;
  }

  get Values(): unknown {
    return this.read((cell) => (isCellError(cell) ? cell.error : (cell ?? '')));
  }

  set Values(given: unknown) {
    const entries = this.shaped<Entry>(given);
    if (entries.some((row) => row.some((entry) => typeof entry === 'string' && entry.length > 32_768))) {
      throw invalidArgument('a text of more than 32,767 characters');
    }
    const rows = rowsOf(this.area);
    if (rows.length === 1 || !rows.some((row) => this.sheet.isFiltered(row))) {
      this.sheet.enter(this.area, entries);
      return;
    }
    // Across a filter, each stretch of visible rows gets the array from its top.
    let next = 0;
    const astray = rows.map((row) => {
      if (!this.sheet.isFiltered(row)) return entries[next++]!;
      next = 0;
      return entries[0]!.map(() => null);
    });
    this.sheet.enter(this.area, astray);
  }

  set Formulas(given: unknown) {
    this.Values = given;
  }

  get ValueTypes() {
    return this.read(valueType);
  }

  get NumberFormat(): unknown {
    return mapCells(this.area, (row, column) => this.sheet.style(row, column).n?.pattern ?? 'General');
  }

  set NumberFormat(given: unknown) {
    const apply = (area: Area, pattern: string) =>
      this.sheet.restyle(area, ({ n, ...rest }) =>
        pattern === 'General' ? rest : { ...rest, n: { pattern } },
      );
    if (typeof given === 'string') {
      apply(this.area, given);
      return;
    }
    const patterns = this.shaped<string>(given);
    mapCells(this.area, (row, column) => {
      const pattern = patterns[row - this.area.row]![column - this.area.column];
      if (pattern) apply({ row, column, rows: 1, columns: 1 }, pattern);
    });
  }

  get RowHidden() {
    const states = new Set(rowsOf(this.area).map((row) => this.sheet.isHidden(row)));
    return states.size === 1 ? states.has(true) : null;
  }

  get Format() {
    return formatObject(this.sheet, this.area);
  }

  get DataValidation() {
    return validationObject(this.sheet, this.area);
  }

  GetRowProperties(wanted: object) {
    if (JSON.stringify(wanted) !== '{"rowHidden":true}')
      throw new Error('Of a row, only rowHidden is imitated.');
    return rowsOf(this.area).map((row) => ({ rowHidden: this.sheet.isHidden(row) }));
  }

  GetCellProperties(wanted: object) {
    if (JSON.stringify(wanted) !== '{"format":{"fill":{"color":true}}}') {
      throw new Error('Of a cell, only the fill colour is imitated.');
    }
    return mapCells(this.area, (row, column) => ({
      format: { fill: { color: this.sheet.style(row, column).bg?.rgb ?? '#FFFFFF' } },
    }));
  }

  /** With the next two, office.js cuts an array of more than 1,500 cells into slices within its batch. */
  _ValidateArraySize(rows: number, columns: number) {
    if (rows !== this.area.rows || columns !== this.area.columns) throw invalidArgument(WRONG_SHAPE);
  }

  GetRow(index: number) {
    return new RangeObject(this.sheet, { ...this.area, row: this.area.row + index, rows: 1 });
  }

  GetBoundingRect({ area }: RangeObject) {
    const row = Math.min(area.row, this.area.row);
    const column = Math.min(area.column, this.area.column);
    const rows = Math.max(area.row + area.rows, this.area.row + this.area.rows) - row;
    const columns = Math.max(area.column + area.columns, this.area.column + this.area.columns) - column;
    return new RangeObject(this.sheet, { row, column, rows, columns });
  }

  GetEntireColumn() {
    return new RangeObject(this.sheet, { ...this.area, row: 0, rows: SHEET_ROWS });
  }

  Insert(shift: string) {
    if (shift !== 'Right' || this.area.rows < SHEET_ROWS)
      throw new Error('Only whole columns can be inserted.');
    this.sheet.insertColumns(this.area.column, this.area.columns);
    return new RangeObject(this.sheet, this.area);
  }

  async Delete(shift: string) {
    if (shift !== 'Up') throw new Error('Only deleting upwards is imitated.');
    await this.sheet.shift({ ...this.area, row: this.area.row + this.area.rows }, -this.area.rows);
  }

  async MoveTo({ area }: RangeObject) {
    if (area.column !== this.area.column) throw new Error('Only moving up and down is imitated.');
    await this.sheet.move(this.area, area.row);
  }

  Select() {
    this.sheet.book.checkInFront();
    const range = this.sheet.range(this.area);
    this.sheet.grid.activate();
    range.activate();
  }

  static areaOf(range: RangeObject): Area {
    return range.area;
  }

  /** Whole columns and ranges past the cap read as `null`, without an error. */
  private read<T>(each: (cell: Cell) => T): T[][] | null {
    const { rows, columns } = this.area;
    if (rows === SHEET_ROWS || columns === SHEET_COLUMNS || rows * columns > MAX_CELLS_READ) return null;
    return this.sheet.cells(this.area).map((row) => row.map(each));
  }

  private shaped<T>(given: unknown): (T | null)[][] {
    if (given === null || this.area.rows === SHEET_ROWS) throw invalidArgument('null, or a whole column');
    if (!Array.isArray(given)) return mapCells(this.area, () => given as T);
    const fits = (row: unknown) => Array.isArray(row) && row.length === this.area.columns;
    if (given.length !== this.area.rows || !given.every(fits)) {
      throw invalidArgument(WRONG_SHAPE);
    }
    return given as (T | null)[][];
  }
}
