import type { IRange } from '@univerjs/presets';
import type { Area } from '../../../addin/workbook/workbook';

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export function toRange({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function overlap(a: Area, b: Area): boolean {
  const inRows = a.row < b.row + b.rows && b.row < a.row + a.rows;
  return inRows && a.column < b.column + b.columns && b.column < a.column + a.columns;
}

export function rowsOf({ row, rows }: Area): number[] {
  return Array.from({ length: rows }, (_, index) => row + index);
}

export function mapCells<T>(area: Area, each: (row: number, column: number) => T): T[][] {
  return rowsOf(area).map((row) =>
    Array.from({ length: area.columns }, (_, c) => each(row, area.column + c)),
  );
}
