import { SetSheetsFilterRangeMutation } from '@univerjs/preset-sheets-filter';
import { CellValueType, ObjectMatrix, type ICellData } from '@univerjs/presets';
import type { Area } from '../../../addin/workbook/workbook';
import { cellText } from '../../../shared/formats/cell';
import { overlap, toRange } from './areas';
import { HostError, invalidArgument } from './host-error';
import type { Sheet } from './sheet';

export interface Table {
  readonly id: string;
  name: string;
  /** Header row included. */
  area: Area;
}

function isLegalName(name: string): boolean {
  const isAddress = /^([a-z]{1,3}\d+|r\d*|c\d*|r\d*c\d*)$/i.test(name);
  return /^[\p{L}_\\][\p{L}\d._]{0,254}$/u.test(name) && !isAddress;
}

/** The tables of one sheet. Univer has one filter a sheet, which stands for that of the first table. */
export class Tables {
  readonly all: Table[] = [];

  constructor(private readonly sheet: Sheet) {}

  get isFiltered(): boolean {
    return Boolean(this.sheet.grid.getFilter()?.getFilteredOutRows().length);
  }

  add(area: Area): Table {
    this.sheet.checkWritable();
    if (this.all.some((table) => overlap(table.area, area))) {
      throw new HostError('InvalidOperation', "A table can't overlap another table.");
    }
    const name = `Table${this.inWorkbook().length + 1}`;
    const table = { id: this.sheet.book.newId(), name, area };
    this.all.push(table);
    this.resize(table, { rows: Math.max(area.rows, 2) });
    return table;
  }

  rename(table: Table, name: string): void {
    if (!isLegalName(name)) throw invalidArgument(`the table name ${name}`);
    if (
      this.inWorkbook().some((other) => other !== table && other.name.toLowerCase() === name.toLowerCase())
    ) {
      throw new HostError('ItemAlreadyExists', 'A resource with the same name already exists.');
    }
    table.name = name;
  }

  resize(table: Table, change: Partial<Area>): void {
    table.area = { ...table.area, ...change };
    this.sheet.range(table.area);
    this.nameHeaders(table);
    if (table !== this.all[0]) return;
    const params = { ...this.sheet.location, range: toRange(table.area) };
    this.sheet.book.api.syncExecuteCommand(SetSheetsFilterRangeMutation.id, params);
  }

  /** A table takes in what is entered right beneath it or to its right. */
  afterEntry(entered: Area, hasContent: boolean): void {
    for (const table of this.all) {
      const { row, column, rows, columns } = table.area;
      if (hasContent && overlap(entered, { ...table.area, row: row + rows, rows: 1 })) {
        this.resize(table, { rows: entered.row + entered.rows - row });
      } else if (hasContent && overlap(entered, { ...table.area, column: column + columns, columns: 1 })) {
        this.resize(table, { columns: entered.column + entered.columns - column });
      } else this.nameHeaders(table);
    }
  }

  afterInsertedColumns(before: number, count: number): void {
    for (const table of this.all) {
      const { column, columns } = table.area;
      if (before <= column) this.resize(table, { column: column + count });
      else if (before < column + columns) this.resize(table, { columns: columns + count });
    }
  }

  /** Headers are text, never blank, and unique. */
  private nameHeaders({ area }: Table): void {
    const taken = new Set<string>();
    const changes = new ObjectMatrix<ICellData>();
    for (const [index, cell] of this.sheet.cells({ ...area, rows: 1 })[0]!.entries()) {
      const wish = typeof cell === 'string' ? cell : cellText(cell);
      let name = wish || 'Column1';
      for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wish || 'Column'}${copy}`;
      taken.add(name.toLowerCase());
      if (name !== cell)
        changes.setValue(area.row, area.column + index, { v: name, t: CellValueType.STRING, f: null });
    }
    if (changes.getSizeOf() > 0) this.sheet.put(changes);
  }

  private inWorkbook(): Table[] {
    return this.sheet.book.sheets.flatMap(({ tables }) => tables.all);
  }
}
