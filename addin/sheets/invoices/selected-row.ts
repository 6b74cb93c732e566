import { cellText } from '../../../shared/formats/cell';
import { NUMBER, REFERENCE } from '../../../shared/settlement/register';
import type { Desk } from '../desk/desk';
import { SheetShapeError, Table } from '../parts/table';
import { INVOICE_KEY, LINE } from './invoice';
import { REGISTER_KEY } from './register';

export type SelectedRow =
  | { readonly invoiceId: string; readonly line: number }
  /** A row of a register. Two offices use the same numbers, but never the same reference. */
  | { readonly reference: string };

// Room for rows and columns that the user has added.
const TOP = { row: 0, column: 0, rows: 40, columns: 40 };

/** By the cells of its own row, so the table may be sorted, filtered or moved. */
export async function selectedRow({ workbook, registers }: Desk): Promise<SelectedRow> {
  const { sheetId, row } = await workbook.activeCell();
  const key = (await registers.keyOf(sheetId)) ?? '';
  const isInvoice = key.startsWith(INVOICE_KEY);
  if (isInvoice || key.startsWith(REGISTER_KEY)) {
    const content = {
      id: sheetId,
      name: 'Invoice',
      cells: await workbook.readArea(sheetId, TOP),
      hiddenRows: new Set<number>(),
    };
    const table = new Table(content, isInvoice ? LINE : NUMBER);
    const [cells = []] = await workbook.readArea(sheetId, { ...TOP, row, rows: 1 });
    const cell = row > table.headerRow ? cells[table.requiredColumn(isInvoice ? LINE : REFERENCE)] : null;
    if (isInvoice && typeof cell === 'number')
      return { invoiceId: key.slice(INVOICE_KEY.length), line: cell };
    if (!isInvoice && cellText(cell) !== '') return { reference: cellText(cell) };
  }
  throw new SheetShapeError('First select a line on the sheet of an invoice, or a row of a register.');
}
