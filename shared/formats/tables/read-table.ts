import { InputError } from '../../input-error';
import { cellText, isBlank } from '../cell';
import { decodeText } from '../decode-text';
import { findHeaderRow, readGrid } from './grid';
import type { Choices, RangeSource, Source } from '../source';
import type { Table, TableShape } from './table';

export interface TableReading {
  readonly table: Table;
  /** What was assumed, in sentences. */
  readonly notes: readonly string[];
}

// The parsers are loaded only for the format at hand, which keeps the pane's and the command's start short.
async function readText(text: string, shape: TableShape): Promise<Table> {
  const { readCsv } = await import('./csv');
  return readCsv(text, shape);
}

/** A CSV file that was opened under another list separator stands in the first column alone. */
async function readRange(range: RangeSource, shape: TableShape): Promise<Table> {
  const isOneColumn = range.cells.every((row) => row.slice(1).every(isBlank));
  const table = readGrid(range, shape);
  if (!isOneColumn || findHeaderRow(range.cells, shape).headings > 0) return table;
  const split = await readText(range.cells.map(([line]) => cellText(line)).join('\n'), shape);
  return { ...split, headerRow: split.headerRow + range.row };
}

/** The one reader behind every import: delimited text, a workbook, or cells of a sheet. */
export async function readTable(
  source: Source,
  shape: TableShape,
  choices: Choices = {},
): Promise<TableReading> {
  if ('cells' in source) return { table: await readRange(source, shape), notes: [] };
  if (source.bytes[0] === 0x50 && source.bytes[1] === 0x4b && source.bytes[2] === 3) {
    const { readXlsx } = await import('../xlsx/xlsx');
    const { range, notes } = readXlsx(source.bytes, shape, choices);
    return { table: await readRange(range, shape), notes };
  }
  if (/^\W*<(\?xml|!doctype|html)/i.test(new TextDecoder().decode(source.bytes.subarray(0, 99))))
    throw new InputError(
      'file',
      'The file is XML or a web page, not a table. Save it as .xlsx or "CSV UTF-8"',
    );
  const { text, assumed } = decodeText(source.bytes, choices.encoding);
  const notes = assumed === undefined ? [] : [`The file is not UTF-8, and was read as ${assumed}`];
  return { table: await readText(text, shape), notes };
}
