import type { Book } from './book';
import { enter } from './entry';
import { eventRegistrations, type Events } from './events';
import { found, HostError, invalidArgument } from './host-error';
import { RangeObject } from './range-object';
import type { Sheet } from './sheet';
import type { Table } from './tables';

// The objects of the Excel API, as far as the add-in uses them. Members have the names that office.js sends.

function tableObject(sheet: Sheet, table: Table) {
  return {
    Id: table.id,
    get Name() {
      return table.name;
    },
    set Name(name: string) {
      sheet.tables.rename(table, name);
    },
    set Style(name: string) {
      if (!/^TableStyle(Light|Medium|Dark)\d\d?$/.test(name))
        throw invalidArgument(`the table style ${name}`);
    },
    ShowBandedRows: true,
    ShowTotals: false,
    AutoFilter: { IsDataFiltered: sheet.tables.isFiltered },
    GetRange: () => new RangeObject(sheet, table.area),
    Rows: {
      async Add(index: number | null, values: unknown[][]) {
        if ((index ?? -1) !== -1) throw new Error('Only adding rows at the end is imitated.');
        const { row, rows } = table.area;
        const added = { ...table.area, row: row + rows, rows: values.length };
        await sheet.shift(added, added.rows);
        sheet.tables.resize(table, { rows: rows + added.rows });
        new RangeObject(sheet, added).Values = values;
        return { Index: rows - 1 };
      },
    },
  };
}

function tablesObject(sheets: readonly Sheet[]) {
  const items = () => sheets.flatMap((sheet) => sheet.tables.all.map((table) => tableObject(sheet, table)));
  return {
    items,
    GetItem: (key: string) => found(items().find(({ Id, Name }) => key === Id || key === Name)),
  };
}

function freezeObject({ book, grid }: Sheet) {
  const freeze = (rows: number, columns: number) => {
    book.checkInFront();
    grid.setFreeze({ ySplit: rows, xSplit: columns, startRow: rows || -1, startColumn: columns || -1 });
  };
  return {
    FreezeAt: (range: RangeObject) => freeze(range.RowCount, range.ColumnCount),
    FreezeRows: (count: number) => freeze(count, 0),
    FreezeColumns: (count: number) => freeze(0, count),
  };
}

function sheetObject(sheet: Sheet) {
  const { book, grid } = sheet;
  const range = (row: number, column: number, rows: number, columns: number) =>
    new RangeObject(sheet, { row, column, rows, columns });
  return {
    Id: sheet.id,
    Name: sheet.name,
    get Visibility() {
      return grid.isSheetHidden() ? 'Hidden' : 'Visible';
    },
    set Visibility(visibility: string) {
      book.checkStructure();
      if (visibility === 'Visible') grid.showSheet();
      else grid.hideSheet();
    },
    Protection: { Protected: sheet.isProtected },
    FreezePanes: freezeObject(sheet),
    Tables: {
      ...tablesObject([sheet]),
      Add(over: RangeObject, hasHeaders: boolean) {
        if (!hasHeaders) throw new Error('Only tables with headers are imitated.');
        return tableObject(sheet, sheet.tables.add(RangeObject.areaOf(over)));
      },
    },
    GetRangeByIndexes: range,
    GetCell: (row: number, column: number) => range(row, column, 1, 1),
    GetUsedRangeOrNullObject(valuesOnly: boolean) {
      if (!valuesOnly) throw new Error('Only the range used by values is imitated.');
      const area = sheet.usedArea();
      return area ? new RangeObject(sheet, area) : null;
    },
    Activate() {
      book.checkInFront();
      if (grid.isSheetHidden())
        throw new HostError('InvalidOperation', 'A hidden sheet cannot be activated.');
      grid.activate();
    },
    Delete() {
      book.checkStructure();
      book.grid.deleteSheet(grid);
    },
  };
}

export function workbookObject(book: Book, events: Events, isAwaitingFunctions: () => boolean) {
  const { calculation } = book;
  return {
    ReadOnly: Boolean(book.options.readOnly),
    Protection: { Protected: book.isStructureProtected },
    Tables: tablesObject(book.sheets),
    GetActiveCell() {
      book.checkInFront();
      const grid = book.grid.getActiveSheet();
      const cell = grid.getSelection()?.getCurrentCell();
      const area = { row: cell?.actualRow ?? 0, column: cell?.actualColumn ?? 0, rows: 1, columns: 1 };
      return new RangeObject(found(book.sheet(grid.getSheetId())), area);
    },
    GetSelectedRange() {
      book.checkInFront();
      const grid = book.grid.getActiveSheet();
      const range = grid.getActiveRange() ?? grid.getRange(0, 0);
      const size = { rows: range.getHeight(), columns: range.getWidth() };
      const area = { row: range.getRow(), column: range.getColumn(), ...size };
      return new RangeObject(found(book.sheet(grid.getSheetId())), area);
    },
    Worksheets: {
      ...eventRegistrations(events),
      items: () => book.sheets.map(sheetObject),
      GetItem: (key: string) => sheetObject(found(book.sheet(key))),
      GetActiveWorksheet: () => sheetObject(found(book.sheet(book.grid.getActiveSheet().getSheetId()))),
      Add: (name: string) => sheetObject(book.addSheet(name)),
    },
    Application: {
      CalculationMode: calculation.isManual ? 'Manual' : 'Automatic',
      get CalculationState() {
        if (isAwaitingFunctions()) return 'Calculating';
        return calculation.isStale ? 'Pending' : 'Done';
      },
      Calculate: () => calculation.recalculate(),
    },
    Functions: {
      Date: (...parts: number[]) => ({ Value: enter(parts.join('-'), false, book.dateSystem).data.v }),
    },
  };
}
