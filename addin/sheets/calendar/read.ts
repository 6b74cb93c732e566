import { calendarEntrySchema, MOST_CALENDAR_ROWS, type CalendarEntry } from '../../../shared/api/calendar';
import { readProduct } from '../../../shared/calendar/products';
import { cellText, isBlank, quoted, type Cell } from '../../../shared/formats/cell';
import { InputError } from '../../../shared/input-error';
import type { DateSystem } from '../../workbook/workbook';
import { HEADERS } from './layout';
import { readDeadline, readDeliveryCell } from './cells';
import { SheetShapeError, type CellFault, type Table } from '../parts/table';

type Field = keyof CalendarEntry;

export interface CalendarReading {
  readonly table: Table;
  /** Of the rows that could be read. */
  readonly entries: readonly CalendarEntry[];
  /** The sheet's row of each entry. */
  readonly rows: readonly number[];
  readonly faults: readonly CellFault[];
}

function readYesOrNo(cell: Cell): boolean {
  const text = cellText(cell).toLowerCase();
  if (['yes', 'true', 'no', 'false'].includes(text)) return text === 'yes' || text === 'true';
  throw new InputError('flag', `${quoted(cell)} is neither yes nor no. Choose one of them`);
}

const READERS: { readonly [Name in Field]-?: (cell: Cell, system: DateSystem) => CalendarEntry[Name] } = {
  direction: (cell) => cellText(cell).toUpperCase().slice(0, 40),
  delivery: readDeliveryCell,
  product: (cell) => readProduct(cellText(cell)),
  offerDueAt: readDeadline,
  opensAt: readDeadline,
  closesAt: readDeadline,
  resultsDueAt: readDeadline,
  contestUntil: readDeadline,
  needsApproval: readYesOrNo,
  publishesCurve: readYesOrNo,
};

const FIELDS = Object.keys(READERS) as Field[];

function readCell(field: Field, cell: Cell, system: DateSystem): { value?: unknown; problem?: string } {
  try {
    const value = isBlank(cell) ? undefined : READERS[field](cell, system);
    const issue = calendarEntrySchema.shape[field].safeParse(value).error?.issues[0];
    return { value, problem: issue && (value === undefined ? 'It is empty. Fill it in' : issue.message) };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}

function faultAt(table: Table, row: number, field: Field, problem: string): CellFault {
  const header = HEADERS[field];
  return { cell: { row, column: table.requiredColumn(header) }, message: `${header}: ${problem}` };
}

/** Every row with anything in an input column counts, also one that a filter hides. */
export function readCalendar(table: Table, system: DateSystem): CalendarReading {
  const columns = FIELDS.map((field) => ({ field, column: table.requiredColumn(HEADERS[field]) }));
  const used = table.bodyRows.filter((row) =>
    columns.some(({ column }) => !isBlank(table.cell(row, column))),
  );
  if (used.length > MOST_CALENDAR_ROWS) {
    throw new SheetShapeError(
      `"${table.content.name}" has ${used.length} rows, but a year has at most ${MOST_CALENDAR_ROWS} auctions. Delete the rows that repeat.`,
    );
  }
  const readings = used.map((row) => {
    const cells = columns.map(({ field, column }) => ({
      field,
      ...readCell(field, table.cell(row, column), system),
    }));
    const faults = cells.flatMap(({ field, problem }) =>
      problem ? faultAt(table, row, field, problem) : [],
    );
    return { row, faults, values: Object.fromEntries(cells.map(({ field, value }) => [field, value])) };
  });
  const sound = readings.filter(({ faults }) => faults.length === 0);
  return {
    table,
    entries: sound.map(({ values }) => calendarEntrySchema.parse(values)),
    rows: sound.map(({ row }) => row),
    faults: readings.flatMap(({ faults }) => faults),
  };
}

/** The sheet's own faults and the server's, which names them like `rows[3].closesAt`, from top to bottom. */
export function allFaults(
  { table, rows, faults }: CalendarReading,
  errors: readonly { field: string; message: string }[],
): CellFault[] {
  const theirs = errors.flatMap(({ field: path, message }) => {
    const [, index, name] = /^rows\[(\d+)\]\.(\w+)$/.exec(path) ?? [];
    const [row, field] = [rows[Number(index)], FIELDS.find((known) => known === name)];
    return row === undefined || field === undefined ? [] : faultAt(table, row, field, message);
  });
  return [...faults, ...theirs].sort(
    (first, second) => first.cell.row - second.cell.row || first.cell.column - second.cell.column,
  );
}
