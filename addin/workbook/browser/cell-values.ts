import { ERROR_TYPE_SET, FormulaDataModel } from '@univerjs/preset-sheets-core';
import {
  BuildTextUtils,
  CellValueType,
  ObjectMatrix,
  type ICellData,
  type Nullable,
  type Worksheet,
} from '@univerjs/presets';
import type { Cell } from '../../../shared/formats/cell';
import type { Area, CellInput } from '../workbook';
import type { Spreadsheet } from './univer';

const errorTexts: ReadonlySet<string> = ERROR_TYPE_SET;

/** Univer merges what is written into the old cell, so each kind of old content has to be named. */
const EMPTY: ICellData = { v: null, f: null, si: null, p: null, custom: null };

export function toCellData(input: CellInput): ICellData {
  if (input === null || input === '') return { ...EMPTY };
  if (typeof input === 'object') return { ...EMPTY, f: input.formula };
  if (typeof input === 'number' && !Number.isFinite(input))
    return { ...EMPTY, v: '#NUM!', t: CellValueType.STRING };
  if (typeof input === 'number') return { ...EMPTY, v: input, t: CellValueType.NUMBER };
  if (typeof input === 'boolean') return { ...EMPTY, v: Number(input), t: CellValueType.BOOLEAN };
  // A forced string is edited with an apostrophe before it, and is Univer's only way to tell text from an error.
  const forced = /^['=]/.test(input) || errorTexts.has(input);
  return { ...EMPTY, v: input, t: forced ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

export function fromCellData({ v: value, t: type, p: richText }: ICellData): Cell {
  if (richText?.body) {
    return BuildTextUtils.transform.getPlainText(richText.body.dataStream).replace(/\r\n?/g, '\n') || null;
  }
  if (value === undefined || value === null || value === '') return null;
  if (type === CellValueType.BOOLEAN) return Boolean(value);
  const isError = typeof value === 'string' && type !== CellValueType.FORCE_STRING && errorTexts.has(value);
  return isError ? { error: value } : value;
}

function spilledCells({ services }: Spreadsheet, sheet: Worksheet): ObjectMatrix<Nullable<ICellData>> {
  const spills = services.get(FormulaDataModel).getArrayFormulaCellData();
  return new ObjectMatrix(spills[sheet.getUnitId()]?.[sheet.getSheetId()] ?? {});
}

export function readArea(
  spreadsheet: Spreadsheet,
  sheet: Worksheet,
  { row, column, rows, columns }: Area,
): Cell[][] {
  const spilled = spilledCells(spreadsheet, sheet);
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => {
      const data =
        spilled.getValue(row + down, column + across) ?? sheet.getCellRaw(row + down, column + across);
      return data ? fromCellData(data) : null;
    }),
  );
}

/** From A1 to the last value. Stored values are read, since Univer's displayed ones are already formatted. */
export function readCells(spreadsheet: Spreadsheet, sheet: Worksheet): Cell[][] {
  const spilled = spilledCells(spreadsheet, sheet);
  const found: (Cell[] | undefined)[] = [];
  let width = 0;
  for (const matrix of [sheet.getCellMatrix(), spilled]) {
    matrix.forValue((row, column, data) => {
      const cell = data ? fromCellData(data) : null;
      if (cell === null) return;
      (found[row] ??= [])[column] = cell;
      width = Math.max(width, column + 1);
    });
  }
  return Array.from(found, (row) => Array.from({ length: width }, (_, column) => row?.[column] ?? null));
}

export function hiddenRows(sheet: Worksheet, rowCount: number): Set<number> {
  const rows = Array.from({ length: rowCount }, (_, row) => row);
  return new Set(rows.filter((row) => !sheet.getRowVisible(row)));
}
