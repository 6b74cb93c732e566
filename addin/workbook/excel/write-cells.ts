import { cellAddress } from '../address';
import { WorkbookError, type Area, type Block, type CellInput, type Progress } from '../workbook';
import { CELLS_PER_BATCH, inGroups, rangeOf, SHEET_COLUMNS, type SheetBatch } from './batch';
import { hiddenRowsOf } from './hidden-rows';

const SHEET_ROWS = 1_048_576;
const MAX_TEXT_LENGTH = 32_767;

/** Costs are generous guesses in bytes. A range costs its calls and proxy objects, whatever it holds. */
const BYTES_PER_BATCH = 3_000_000;
const BYTES_PER_CELL = BYTES_PER_BATCH / CELLS_PER_BATCH;
const BYTES_PER_CHARACTER = 4;
const BYTES_PER_RANGE = 2_000;

type Entry = string | number | boolean;

/** One row of a block, as Excel is to get it. */
interface Line {
  readonly row: number;
  readonly column: number;
  readonly entries: Entry[];
  readonly bytes: number;
  /** Which of its cells have the text format, if any has. */
  isText?: boolean[];
}

/** Consecutive lines, written as one range. */
type Run = readonly Line[];

function toEntry(input: CellInput): Entry {
  // Excel reads `null`, which is also what JSON makes of NaN, as "leave this cell as it is".
  if (input === null || input === '') return '';
  if (typeof input === 'number') return Number.isFinite(input) ? input : '#NUM!';
  // Without the apostrophe Excel parses a string as if an American had typed it.
  if (typeof input === 'string') return `'${input}`;
  return typeof input === 'boolean' ? input : input.formula;
}

function toLine(inputs: readonly CellInput[], row: number, column: number): Line {
  const tooLarge = (index: number, fault: string) =>
    new WorkbookError('too-large', `Cell ${cellAddress({ row, column: column + index })} ${fault}`);
  if (row >= SHEET_ROWS || column + inputs.length > SHEET_COLUMNS) {
    throw tooLarge(inputs.length - 1, 'is past the end of an Excel sheet. Ask for less data.');
  }
  const tooLong = inputs.findIndex((input) => typeof input === 'string' && input.length > MAX_TEXT_LENGTH);
  if (tooLong >= 0) throw tooLarge(tooLong, 'cannot hold more than 32,767 characters. Shorten the text.');
  const entries = inputs.map(toEntry);
  const characters = entries.reduce<number>((sum, entry) => sum + String(entry).length, 0);
  return { row, column, entries, bytes: entries.length * BYTES_PER_CELL + characters * BYTES_PER_CHARACTER };
}

function areaOf(run: Run): Area {
  const { row = 0, column = 0, entries = [] } = run[0] ?? {};
  return { row, column, rows: run.length, columns: entries.length };
}

function inBatches(runs: readonly Run[]): Run[][] {
  return inGroups(runs, BYTES_PER_BATCH, (run) =>
    run.reduce((sum, { bytes }) => sum + bytes, BYTES_PER_RANGE),
  );
}

function cellCount(runs: readonly Run[]): number {
  return runs.map(areaOf).reduce((sum, { rows, columns }) => sum + rows * columns, 0);
}

/** Notes the text cells, and cuts the runs at hidden rows: an array written across a filter goes astray. */
async function inspect(batch: SheetBatch, runs: readonly Run[]): Promise<Run[]> {
  const inspected = await batch((sheet) =>
    runs.map((run) => {
      const area = areaOf(run);
      return { run, area, range: rangeOf(sheet, area).load('rowHidden,numberFormat') };
    }),
  );
  for (const { run, range } of inspected) {
    for (const [index, line] of run.entries()) {
      const formats = range.numberFormat[index];
      if (formats?.includes('@')) line.isText = formats.map((format) => format === '@');
    }
  }
  const hidden = new Set(await hiddenRowsOf(batch, inspected));
  // A hidden row takes a whole group, and any number of visible rows fit in one.
  return runs.flatMap((run) => inGroups(run, 1, ({ row }) => (hidden.has(row) ? 2 : 0)));
}

function queueRun(sheet: Excel.Worksheet, run: Run): void {
  const range = rangeOf(sheet, areaOf(run));
  const formatTextCells = (format: string) => {
    if (!run.some(({ isText }) => isText)) return;
    range.numberFormat = run.map(({ entries, isText }) =>
      entries.map((_, c) => (isText?.[c] ? format : null)),
    );
  };
  // In a text cell the apostrophe may show and a number or formula becomes text, so the format is lifted.
  formatTextCells('General');
  range.formulas = run.map(({ entries }) => entries);
  formatTextCells('@');
}

/** Refuses what no sheet can hold before anything is written. */
export function toRuns(blocks: readonly Block[]): Run[] {
  return blocks.flatMap(({ row, column, cells }) => {
    if (!cells[0]?.length) return [];
    const lines = cells.map((inputs, index) => toLine(inputs, row + index, column));
    return inGroups(lines, BYTES_PER_BATCH, ({ bytes }) => bytes);
  });
}

/** A new sheet has neither hidden rows nor text cells, which saves a round trip for each batch. */
export async function writeRuns(
  batch: SheetBatch,
  runs: readonly Run[],
  { isNewSheet, onProgress }: { isNewSheet?: boolean; onProgress?: Progress },
): Promise<void> {
  const totalCells = cellCount(runs);
  let doneCells = 0;
  for (const group of inBatches(runs)) {
    for (const safeRuns of isNewSheet ? [group] : inBatches(await inspect(batch, group))) {
      await batch((sheet) => safeRuns.forEach((run) => queueRun(sheet, run)));
      doneCells += cellCount(safeRuns);
      onProgress?.(doneCells, totalCells);
    }
  }
}
