import { freeSheetName } from '../sheet-name';
import type { Progress, SheetInfo, SheetLayout } from '../workbook';
import { onSheet, rangeOf, type Batch } from './batch';
import { formatCells } from './format-cells';
import { freeTableName, queueTable } from './tables';
import { toRuns, writeRuns } from './write-cells';

function queueFreeze(sheet: Excel.Worksheet, { rows, columns }: { rows: number; columns: number }): void {
  if (rows > 0 && columns > 0)
    sheet.freezePanes.freezeAt(rangeOf(sheet, { row: 0, column: 0, rows, columns }));
  else if (rows > 0) sheet.freezePanes.freezeRows(rows);
  else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
}

export async function addSheet(batch: Batch, layout: SheetLayout, onProgress?: Progress): Promise<SheetInfo> {
  const runs = toRuns(layout.blocks);
  const { sheets, tables } = await batch((workbook) => ({
    sheets: workbook.worksheets.load('items/name'),
    tables: workbook.tables.load('items/name'),
  }));
  const names = ({ items }: { items: { name: string }[] }) => items.map(({ name }) => name);
  const name = freeSheetName(layout.name, names(sheets));
  const { id } = await batch((workbook) => workbook.worksheets.add(name).load('id'));
  const onNewSheet = onSheet(batch, id);
  try {
    // Values first: filling a table is slow, and text formats would have to be lifted again.
    await writeRuns(onNewSheet, runs, { isNewSheet: true, onProgress });
    await formatCells(onNewSheet, layout.formats);
    await onNewSheet((sheet) => {
      if (layout.table) queueTable(sheet, layout.table, freeTableName(name, names(tables)));
      if (layout.freeze) queueFreeze(sheet, layout.freeze);
    });
  } catch (error) {
    // Batches are no transaction, and half a sheet would pass for a whole one.
    await onNewSheet((sheet) => sheet.delete()).catch(() => undefined);
    throw error;
  }
  return { id, name };
}
