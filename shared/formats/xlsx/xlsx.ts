import { InputError } from '../../input-error';
import { withThousands } from '../../units/quantities';
import { isBlank, quoted, type Cell } from '../cell';
import { listed } from '../tables/columns';
import { findHeaderRow } from '../tables/grid';
import { Ambiguity, type Choices, type RangeSource } from '../source';
import type { TableShape } from '../tables/table';
import { openWorkbook } from './xlsx-parts';
import { sheetReader, type XlsxSheet } from './xlsx-sheet';

/** A merged cell shows its value in each of its rows, but the file has it only in the first. */
function fillMerges({ cells, merges }: XlsxSheet, fills: (value: Cell, column: number) => boolean): void {
  const filledTo = new Map<number, number>();
  for (const { row, column, lastRow } of merges.toSorted((a, b) => a.row - b.row)) {
    const value = cells[row]?.[column] ?? null;
    if (value === null || column > 255 || row <= (filledTo.get(column) ?? -1) || !fills(value, column))
      continue;
    filledTo.set(column, lastRow);
    for (const below of cells.slice(row + 1, lastRow + 1)) {
      if (below.every(isBlank)) continue;
      while (below.length < column) below.push(null);
      below[column] = value;
    }
  }
}

/** The cells of the one sheet that has the table, or of the one that the user chose. */
export function readXlsx(
  bytes: Uint8Array,
  shape: TableShape,
  choices: Choices,
): { range: RangeSource; notes: string[] } {
  const parts = openWorkbook(bytes);
  const names = parts.sheets.map(({ name }) => quoted(name));
  const wanted = choices.sheet?.trim().toLowerCase();
  const offered = parts.sheets.filter(({ name, isHidden }) =>
    wanted === undefined ? !isHidden : name.trim().toLowerCase() === wanted,
  );
  const read = sheetReader(parts);
  const sheets = offered.map(({ name, xml }) => {
    const sheet = read(xml());
    fillMerges(sheet, shape.isHeading);
    return { name, ...sheet, ...findHeaderRow(sheet.cells, shape) };
  });
  const [best] = sheets.toSorted((a, b) => b.headings - a.headings || b.cells.length - a.cells.length);
  if (!best) throw new InputError('sheet', `There is no such sheet. The workbook has ${listed(names)}`);
  const withTable = sheets.filter(({ headings, index, cells }) => headings > 1 && cells.length > index + 1);
  if (withTable.length > 1) {
    const problem = `The sheets ${listed(withTable.map(({ name }) => quoted(name)))} each have such a table`;
    const options = withTable.map(({ name }) => ({ value: name, label: name }));
    throw new Ambiguity('sheet', problem, options, 'Name one');
  }
  const sheet = withTable[0] ?? best;
  const { name, cells, index, hiddenRows } = sheet;
  fillMerges(sheet, (_, column) => shape.mayBeMerged?.(cells[index]?.[column] ?? null) ?? false);
  const notes = [
    ...(names.length > 1 && wanted === undefined ? [`Of its sheets, ${quoted(name)} was read`] : []),
    ...(hiddenRows > 0 ? [`Hidden rows were read too: ${withThousands(hiddenRows)}`] : []),
  ];
  return { range: { name, cells, row: 0, column: 0, dateSystem: parts.dateSystem }, notes };
}
