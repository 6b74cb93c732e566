import type { BidField } from '../../../shared/auction/fault';
import { isNoBid, type BidCells } from '../../../shared/auction/read-bid';
import type { Specification } from '../../../shared/auction/specification';
import { cellText, isBlank } from '../../../shared/formats/cell';
import type { Position, SheetContent } from '../../workbook/workbook';
import { Table } from '../parts/table';
import { HEADERS, stepHeader } from './layout';

/** The columns of one step. */
export interface Step {
  readonly number: number | null;
  readonly mw: number;
  readonly price: number;
  readonly allOrNothing: number | undefined;
  readonly status: number | undefined;
}

/** A place in the sheet that holds a bid. */
export interface Slot {
  readonly row: number;
  readonly step: Step;
  readonly cells: BidCells;
}

export interface LadderTable {
  readonly table: Table;
  readonly hourColumn: number | undefined;
  readonly referenceColumn: number | undefined;
  readonly steps: readonly Step[];
  /** The body, less any row of totals. */
  readonly rows: readonly number[];
  readonly slots: readonly Slot[];
}

function readSteps(table: Table, isHourly: boolean): Step[] {
  // From both headers, so that a step that has lost one of them is an error, never a lost bid.
  const numbers = new Set([1, ...table.numbersAfter(HEADERS.mw), ...table.numbersAfter(HEADERS.price)]);
  return (isHourly ? [...numbers] : [null]).map((number) => ({
    number,
    mw: table.requiredColumn(stepHeader(HEADERS.mw, number)),
    price: table.requiredColumn(stepHeader(HEADERS.price, number)),
    allOrNothing: table.column(stepHeader(HEADERS.allOrNothing, number)),
    status: table.column(stepHeader(HEADERS.status, number)),
  }));
}

const TOTAL = /^(total|sum|summe|gesamt|ergebnis):?$/i;

/** A row that is labelled as a total. A bid may have "Total" as its note, so beside a number it must add up too. */
function isTotalRow(table: Table, row: number, keyColumn: number, mwColumn: number): boolean {
  if (TOTAL.test(cellText(table.cell(row, keyColumn)))) return true;
  if (!table.content.cells[row]?.some((cell) => TOTAL.test(cellText(cell)))) return false;
  if (keyColumn !== mwColumn && !isBlank(table.cell(row, keyColumn))) return false;
  const above = table.bodyRows.filter((other) => other < row).map((other) => table.cell(other, mwColumn));
  const figures = above.filter((cell) => typeof cell === 'number');
  return figures.length > 1 && table.cell(row, mwColumn) === figures.reduce((sum, mw) => sum + mw, 0);
}

/** A formula that gives 0 MW is how traders switch a step off. */
export function isUnused(cells: BidCells): boolean {
  return isNoBid(cells) || cells.mw === 0;
}

export function readLadderTable(content: SheetContent, { isHourly }: Specification): LadderTable {
  const table = new Table(content, stepHeader(HEADERS.mw, isHourly ? 1 : null));
  const steps = readSteps(table, isHourly);
  const hourColumn = isHourly ? table.requiredColumn(HEADERS.hour) : undefined;
  const referenceColumn = table.column(HEADERS.reference);
  const mwColumn = steps[0]?.mw ?? 0;
  const rows = table.bodyRows.filter((row) => !isTotalRow(table, row, hourColumn ?? mwColumn, mwColumn));
  const slots = rows.flatMap((row) =>
    steps.flatMap((step) => {
      const cells = {
        hour: table.cell(row, hourColumn),
        mw: table.cell(row, step.mw),
        price: table.cell(row, step.price),
        allOrNothing: table.cell(row, step.allOrNothing),
        reference: table.cell(row, referenceColumn),
      };
      return isUnused(cells) ? [] : { row, step, cells };
    }),
  );
  return { table, hourColumn, referenceColumn, steps, rows, slots };
}

/** The cell to mend for a fault in this field. */
export function cellOf(ladder: LadderTable, { row, step }: Slot, field: BidField): Position {
  const columns: Partial<Record<BidField, number>> = {
    hour: ladder.hourColumn,
    lastHour: ladder.hourColumn,
    price: step.price,
    allOrNothing: step.allOrNothing,
    reference: ladder.referenceColumn,
  };
  return { row, column: columns[field] ?? step.mw };
}
