import type { Area } from '../workbook';
import { CELLS_PER_BATCH, inBands, rangeOf, type SheetBatch } from './batch';

/** It also keeps a name such as FR2027 from being a cell address, which a table's name may not be. */
const PREFIX = 'Tieline_';

export function freeTableName(sheetName: string, takenNames: readonly string[]): string {
  const taken = new Set(takenNames.map((name) => name.toLowerCase()));
  const base = PREFIX + sheetName.replace(/[^A-Za-z0-9]+/g, '_');
  let name = base;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base}_${copy}`;
  return name;
}

export function queueTable(sheet: Excel.Worksheet, area: Area, name: string): void {
  // A table has at least one body row, and Excel would push cells down to make it.
  const table = sheet.tables.add(rangeOf(sheet, { ...area, rows: Math.max(area.rows, 2) }), true);
  table.name = name;
  table.style = 'TableStyleLight1';
  table.showBandedRows = false;
}

/**
 * `Table.resize` needs ExcelApi 1.13, and making the table anew would break the user's references to it.
 * Adding rows pushes the cells beneath down, so they are moved back up into the new rows and the gap is closed.
 * Should Excel stop half way, cells are displaced but none is lost.
 */
function queueGrowth(sheet: Excel.Worksheet, tableId: string, added: Area): void {
  const blanks = Array.from({ length: added.rows }, () => Array<string>(added.columns).fill(''));
  sheet.tables.getItem(tableId).rows.add(-1, blanks);
  const pushedDown = { ...added, row: added.row + added.rows };
  rangeOf(sheet, pushedDown).moveTo(rangeOf(sheet, added));
  rangeOf(sheet, pushedDown).delete('Up');
}

export async function extendTable(batch: SheetBatch, lastRow: number): Promise<void> {
  const { items } = await batch((sheet) =>
    sheet.tables.load('items/id,items/name,items/showTotals,items/autoFilter/isDataFiltered'),
  );
  const table = items.find(({ name }) => name.startsWith(PREFIX)) ?? items[0];
  // Excel shifts no cells in a filtered table, and a totals row is in the way. Both are the user's: leave them.
  if (!table || table.showTotals || table.autoFilter.isDataFiltered) return;
  const { rowIndex, rowCount, columnIndex, columnCount } = await batch((sheet) =>
    sheet.tables.getItem(table.id).getRange().load('rowIndex,rowCount,columnIndex,columnCount'),
  );
  const row = rowIndex + rowCount;
  const missing = { row, column: columnIndex, rows: Math.max(0, lastRow + 1 - row), columns: columnCount };
  for (const band of inBands(missing, CELLS_PER_BATCH)) {
    await batch((sheet) => queueGrowth(sheet, table.id, band));
  }
}
