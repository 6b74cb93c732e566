import { at } from '../../../shared/at';
import type { Bid } from '../../../shared/auction/bid';
import { readHours } from '../../../shared/auction/read-bid';
import type { Specification } from '../../../shared/auction/specification';
import { isBlank } from '../../../shared/formats/cell';
import type { SheetId, Workbook } from '../../workbook/workbook';
import type { Entry, Value } from '../parts/changes';
import { columnFormats, hoursCell, priceCell, type Column } from '../parts/columns';
import { bannerArea, findFact } from '../parts/title-block';
import { LABELS, statusColumn, stepColumns } from './layout';
import type { LadderTable, Slot, Step } from './read';

/** What a fill replaces: the whole ladder, or only the hourly bids of these hours. */
export type FillScope = 'all' | readonly number[];

function hoursKeyOf(sheet: LadderTable, row: number): Value {
  const hours = readHours(sheet.table.cell(row, sheet.hourColumn));
  return hours && hoursCell(hours);
}

export function isInScope({ cells }: Slot, scope: FillScope): boolean {
  const key = hoursCell(readHours(cells.hour ?? null) ?? {});
  return scope === 'all' || (typeof key === 'number' && scope.includes(key));
}

/** The bids of each row to be filled: one a row in a long-term sheet, all of an hour or block in a daily one. */
function groupIntoRows(specification: Specification, bids: readonly Bid[]): Bid[][] {
  if (!specification.isHourly) return bids.map((bid) => [bid]);
  const byHours = new Map<Value, Bid[]>();
  for (const bid of bids) byHours.set(hoursCell(bid), [...(byHours.get(hoursCell(bid)) ?? []), bid]);
  return [...byHours.values()];
}

export function stepsNeeded(specification: Specification, bids: readonly Bid[]): number {
  return Math.max(0, ...groupIntoRows(specification, bids).map((row) => row.length));
}

function stepEntries(row: number, step: Step, bid?: Bid): Entry[] {
  return [
    { row, column: step.mw, value: bid?.mw ?? null },
    { row, column: step.price, value: bid ? priceCell(bid.priceCents) : null },
    ...(step.allOrNothing === undefined
      ? []
      : [{ row, column: step.allOrNothing, value: bid?.allOrNothing ? 'yes' : null }]),
  ];
}

/** The cells that put these bids in place of those in scope. The sheet must have `stepsNeeded` steps. */
export function fillEntries(
  specification: Specification,
  sheet: LadderTable,
  bids: readonly Bid[],
  scope: FillScope,
): Entry[] {
  const entries = new Map<string, Entry>();
  const put = (...some: Entry[]): void =>
    some.forEach((entry) => entries.set(`${entry.row},${entry.column}`, entry));
  const putReference = (row: number, value: Value): void => {
    if (sheet.referenceColumn !== undefined) put({ row, column: sheet.referenceColumn, value });
  };
  for (const slot of sheet.slots.filter((candidate) => isInScope(candidate, scope))) {
    put(...stepEntries(slot.row, slot.step));
    putReference(slot.row, null);
  }

  const kept = new Set(sheet.slots.filter((slot) => !isInScope(slot, scope)).map((slot) => slot.row));
  const spareRows = sheet.rows.filter(
    (row) => isBlank(sheet.table.cell(row, sheet.hourColumn)) && !kept.has(row),
  );
  let nextRow = sheet.table.content.cells.length;
  for (const group of groupIntoRows(specification, bids)) {
    const hours = hoursCell(at(group, 0));
    const ownRow = hours === null ? undefined : sheet.rows.find((row) => hoursKeyOf(sheet, row) === hours);
    const row = ownRow ?? spareRows.shift() ?? nextRow++;
    if (ownRow === undefined && sheet.hourColumn !== undefined)
      put({ row, column: sheet.hourColumn, value: hours });
    group.forEach((bid, index) => put(...stepEntries(row, at(sheet.steps, index), bid)));
    putReference(row, at(group, 0).reference ?? null);
  }
  return [...entries.values()];
}

/** Adds steps to a daily sheet: their inputs after the last input, their statuses after the last status. */
export async function addSteps(
  workbook: Workbook,
  specification: Specification,
  sheet: LadderTable,
  count: number,
): Promise<void> {
  const { table, steps } = sheet;
  const sheetId: SheetId = table.content.id;
  const lastNumber = Math.max(...steps.map((step) => step.number ?? 0));
  const numbers = Array.from({ length: count }, (_, index) => lastNumber + index + 1);
  const lastInput = Math.max(...steps.flatMap((step) => [step.mw, step.price, step.allOrNothing ?? 0]));
  const lastStatus = Math.max(lastInput, ...steps.map((step) => step.status ?? 0));
  const banner = findFact(table, [LABELS.preview])?.label;

  async function insertAfter(last: number, columns: readonly Column[]): Promise<void> {
    const corner = { row: table.headerRow, column: last + 1 };
    await workbook.insertColumns(sheetId, corner.column, columns.length);
    await workbook.write(sheetId, [{ ...corner, cells: [columns.map(({ header }) => header)] }]);
    const formats = columnFormats(columns, { ...corner, rows: table.bodyRows.length });
    // Not every spreadsheet carries the banner's fill into new columns.
    if (banner)
      formats.push({
        area: bannerArea({ ...corner, row: banner.row }, columns.length),
        style: 'previewBanner',
      });
    await workbook.format(sheetId, formats);
  }

  // The right-hand ones first, so that the other place stays where it is.
  if (steps.some(({ status }) => status !== undefined))
    await insertAfter(lastStatus, numbers.map(statusColumn));
  await insertAfter(
    lastInput,
    numbers.flatMap((number) => stepColumns(specification, number)),
  );
}
