import { InputError } from '../../input-error';
import { isBlank, type Cell } from '../cell';
import type { RangeSource } from '../source';
import { HEAD_ROWS, type Table, type TableShape } from './table';

/** The first row with the most known headings, and how many it has. */
export function findHeaderRow(
  rows: readonly (readonly Cell[])[],
  { isHeading }: TableShape,
): { index: number; headings: number } {
  const first = Math.max(
    rows.findIndex((row) => !row.every(isBlank)),
    0,
  );
  let best = { index: first, headings: 0 };
  rows.slice(first, first + HEAD_ROWS).forEach((row, below) => {
    const headings = row.filter(isHeading).length;
    if (headings > best.headings) best = { index: first + below, headings };
  });
  return best;
}

/** The table among the cells of a selection or of a workbook's sheet. */
export function readGrid({ cells, row, column, dateSystem }: RangeSource, shape: TableShape): Table {
  if (cells.every((each) => each.every(isBlank))) throw new InputError('file', 'The cells are empty');
  const { index } = findHeaderRow(cells, shape);
  return {
    header: cells[index] ?? [],
    rows: cells.slice(index + 1),
    above: cells.slice(0, index),
    headerRow: row + index + 1,
    firstColumn: column,
    dateSystem,
  };
}
