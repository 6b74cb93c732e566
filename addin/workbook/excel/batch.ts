import type { Area, SheetId } from '../workbook';

/**
 * One round trip to Excel. `queue` asks for things, and may run again if Excel refused the whole batch.
 * What it returns can be read once the promise resolves.
 */
export type Batch = <T>(queue: (workbook: Excel.Workbook) => T) => Promise<T>;

/** One round trip about one sheet. */
export type SheetBatch = <T>(queue: (sheet: Excel.Worksheet) => T) => Promise<T>;

/** Some 2 MB of ordinary values with their types or formats; Excel on the web refuses 5 MB either way. */
export const CELLS_PER_BATCH = 50_000;

export const SHEET_COLUMNS = 16_384;

const RETRY_MS = 200;

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

function send<T>(queue: (workbook: Excel.Workbook) => T, delayForCellEdit: boolean): Promise<T> {
  return Excel.run({ delayForCellEdit }, async (context) => {
    const queued = queue(context.workbook);
    await context.sync();
    return queued;
  });
}

async function isCellEdit(error: unknown): Promise<boolean> {
  const code = errorCode(error);
  if (code !== 'InvalidOperation') return code === 'InvalidOperationInCellEditMode';
  // Microsoft names both codes for this, and the vague one has other causes. The message is the surest sign, since
  // the edit may end at any moment. In another language, see whether a plain read fails too.
  if (error instanceof OfficeExtension.Error && /cell-editing/i.test(error.message)) return true;
  return send((workbook) => workbook.load('readOnly'), false).then(
    () => false,
    () => true,
  );
}

/** Excel does not say that a delayed batch is waiting, so each batch is first sent without the delay. */
export function patientBatch(onWaiting: (waiting: boolean) => void): Batch {
  return async (queue) => {
    let waiting = false;
    try {
      for (;;) {
        try {
          return await send(queue, waiting);
        } catch (error) {
          if (!(await isCellEdit(error))) throw error;
          // A second refusal comes from an Excel that cannot delay.
          if (waiting) await pause(RETRY_MS);
          else onWaiting(true);
          waiting = true;
        }
      }
    } finally {
      if (waiting) onWaiting(false);
    }
  };
}

export function onSheet(batch: Batch, sheetId: SheetId): SheetBatch {
  return (queue) => batch((workbook) => queue(workbook.worksheets.getItem(sheetId)));
}

export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

/** Consecutive items in groups that each cost at most the budget, unless one item alone costs more. */
export function inGroups<T>(items: readonly T[], budget: number, cost: (item: T) => number): T[][] {
  const groups: T[][] = [];
  let spent = Infinity;
  for (const item of items) {
    const price = cost(item);
    if (spent + price > budget) {
      groups.push([]);
      spent = 0;
    }
    groups.at(-1)?.push(item);
    spent += price;
  }
  return groups;
}

/** The area cut into bands of whole rows. An empty area has none. */
export function inBands(area: Area, cellsPerBand: number): Area[] {
  if (area.columns <= 0) return [];
  const height = Math.max(1, Math.floor(cellsPerBand / area.columns));
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, band) => ({
    ...area,
    row: area.row + band * height,
    rows: Math.min(height, area.rows - band * height),
  }));
}
