import type { Cell } from '../../../shared/formats/cell';
import { cellAddress } from '../address';
import { WorkbookError, type Area, type SheetContent } from '../workbook';
import { CELLS_PER_BATCH, errorCode, inBands, rangeOf, SHEET_COLUMNS, type SheetBatch } from './batch';
import { hiddenRowsOf } from './hidden-rows';

/** Excel's own limit for one range, and about what a pane can hold. */
const MAX_CELLS = 5_000_000;

const NOTHING: Area = { row: 0, column: 0, rows: 0, columns: 0 };

type Rows = Pick<SheetContent, 'cells'> & { readonly hidden: readonly number[] };

function toCells({ values, valueTypes }: Excel.Range): Cell[][] {
  return values.map((row: (string | number | boolean)[], r) =>
    row.map((value, c) => {
      // Only the type tells an error from text that looks like one. A linked data type reads as #VALUE!.
      const type: string | undefined = valueTypes[r]?.[c];
      if (type === 'Error' || type === 'RichValue') return { error: String(value) };
      return value === '' ? null : value;
    }),
  );
}

function loadCells(sheet: Excel.Worksheet, area: Area): Excel.Range {
  return rangeOf(sheet, area).load('values,valueTypes,rowHidden');
}

async function toRows(batch: SheetBatch, area: Area, range: Excel.Range): Promise<Rows> {
  return { cells: toCells(range), hidden: await hiddenRowsOf(batch, [{ area, range }]) };
}

function isTooMuch(error: unknown): boolean {
  return errorCode(error) === 'ResponsePayloadSizeLimitExceeded';
}

/** How long the texts are is not known beforehand, so a band that Excel refuses is cut smaller. */
async function readBands(batch: SheetBatch, area: Area, cellsPerBand: number): Promise<Rows[]> {
  const bands: Rows[] = [];
  for (const band of inBands(area, cellsPerBand)) {
    try {
      bands.push(await toRows(batch, band, await batch((sheet) => loadCells(sheet, band))));
    } catch (error) {
      if (!isTooMuch(error) || band.rows === 1) throw error;
      bands.push(...(await readBands(batch, band, (band.rows * band.columns) / 4)));
    }
  }
  return bands;
}

function extentOf(name: string, used: Excel.Range): Area {
  if (used.isNullObject) return NOTHING;
  const rows = used.rowIndex + used.rowCount;
  const columns = used.columnIndex + used.columnCount;
  // Whole rows read as `null`, however few they are.
  if (rows * columns <= MAX_CELLS && columns < SHEET_COLUMNS) return { ...NOTHING, rows, columns };
  const corner = cellAddress({ row: rows - 1, column: columns - 1 });
  throw new WorkbookError(
    'too-large',
    `The sheet "${name}" has values as far as ${corner}, which is more than Excel can pass on. ` +
      'Clear the far cells or move them to another sheet.',
  );
}

/**
 * `expected` is the extent at the last read. Its cells are asked for together with the true extent,
 * so that a small sheet that has not grown or shrunk is read in one round trip.
 */
export async function readCells(batch: SheetBatch, expected: Area = NOTHING): Promise<SheetContent> {
  const size = expected.rows * expected.columns;
  const survey = (withCells: boolean) =>
    batch((sheet) => ({
      sheet: sheet.load('id,name'),
      used: sheet.getUsedRangeOrNullObject(true).load('rowIndex,rowCount,columnIndex,columnCount'),
      range: withCells ? loadCells(sheet, expected) : undefined,
    }));
  const { sheet, used, range } = await survey(size > 0 && size <= CELLS_PER_BATCH).catch((error: unknown) => {
    if (isTooMuch(error)) return survey(false);
    throw error;
  });
  const extent = extentOf(sheet.name, used);
  const bands =
    range && extent.rows === expected.rows && extent.columns === expected.columns
      ? [await toRows(batch, extent, range)]
      : await readBands(batch, extent, CELLS_PER_BATCH);
  return {
    id: sheet.id,
    name: sheet.name,
    cells: bands.flatMap(({ cells }) => cells),
    hiddenRows: new Set(bands.flatMap(({ hidden }) => hidden)),
  };
}

export async function readArea(batch: SheetBatch, area: Area): Promise<Cell[][]> {
  return toCells(await batch((sheet) => loadCells(sheet, area)));
}
