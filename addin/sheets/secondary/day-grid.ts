import { Temporal } from 'temporal-polyfill';
import { dayLabel } from '../../../shared/calendar/market-time';
import { cellText, isBlank, quoted, type Cell } from '../../../shared/formats/cell';
import { InputError } from '../../../shared/input-error';
import { type Span, spanOfDay } from '../../../shared/rights/hours';
import type { Value } from '../parts/changes';
import type { Column } from '../parts/columns';
import type { Desk } from '../desk/desk';
import { hourHeader, MOST_HOURS } from '../offers/layout';
import type { Register } from '../parts/registers';
import type { CellFault, Table } from '../parts/table';
import type { Fact } from '../parts/title-block';

const DAY = 'Day';

/** A sheet with a row for each day and a column for each of its hours. */
export interface DayGrid {
  readonly key: string;
  readonly name: string;
  readonly title: string;
  readonly facts: readonly Fact[];
  readonly note: string;
  readonly first: string;
  readonly last: string;
  readonly numberFormat: string;
  readonly isInput: boolean;
  /** What a new row shows in an hour. */
  readonly figure: (hour: number) => Value;
  /** A column about the whole day, before its hours. */
  readonly summary: { readonly header: string; readonly of: (day: Span) => Value };
}

function daysOf({ first, last }: Pick<DayGrid, 'first' | 'last'>): { day: Temporal.PlainDate; span: Span }[] {
  const start = Temporal.PlainDate.from(first);
  return Array.from({ length: start.until(last).days + 1 }, (_, days) => {
    const day = start.add({ days });
    return { day, span: spanOfDay(day) };
  });
}

const HOURS = Array.from({ length: MOST_HOURS }, (_, index) => hourHeader(index + 1));

function columnsOf({ summary, numberFormat, isInput }: DayGrid): Column[] {
  return [
    { header: DAY, width: 140, numberFormat: '@' },
    { header: 'Length', width: 128 },
    { header: summary.header, width: 132 },
    ...HOURS.map((header) => ({ header, width: 66, numberFormat, isInput })),
  ];
}

export function gridRegister(grid: DayGrid): Register {
  const { name, title, facts, note, figure, summary } = grid;
  return {
    ...{ name, title, note },
    facts: [...facts, { label: 'Hours', text: "Hn is the day's n-th hour, in Central European time" }],
    columns: columnsOf(grid),
    rows: daysOf(grid).map(({ day, span }) => [
      day.toString(),
      `${dayLabel(day).slice(0, 3)}, ${span.to - span.from} hours`,
      summary.of(span),
      ...Array.from({ length: span.to - span.from }, (_, index) => figure(span.from + index)),
    ]),
    keyColumns: 1,
    keepsInputs: () => true,
    frozenColumns: 1,
  };
}

export interface GridReading {
  /** One for each hour from the first day's start. They may be sent only if there is no fault. */
  readonly figures: number[];
  readonly faults: CellFault[];
}

/** `read` gets every hour's cell, even an empty one, and throws an `InputError` to refuse it. */
export function readGrid(
  table: Table,
  grid: Pick<DayGrid, 'first' | 'last'>,
  read: (cell: Cell) => number,
): GridReading {
  const days = new Map(daysOf(grid).map(({ day, span }) => [day.toString(), span]));
  const start = days.get(grid.first)?.from ?? 0;
  const figures = new Array<number>((days.get(grid.last)?.to ?? 0) - start).fill(0);
  const faults: CellFault[] = [];
  const dayColumn = table.requiredColumn(DAY);
  const columns = HOURS.map((header) => table.requiredColumn(header));
  const unread = new Set(days.keys());

  for (const row of table.bodyRows) {
    const refuse = (column: number, message: string): void =>
      void faults.push({ cell: { row, column }, message });
    const day = cellText(table.cell(row, dayColumn));
    const span = days.get(day);
    if (!span || !unread.delete(day)) {
      if (columns.every((column) => isBlank(table.cell(row, column)))) continue;
      const problem = span
        ? 'has another row too. Empty one of the two'
        : 'is not a day chosen in the pane. Open the sheet again';
      refuse(dayColumn, `${quoted(day)} ${problem}`);
      continue;
    }
    for (const [index, column] of columns.entries()) {
      const [cell, hours] = [table.cell(row, column), span.to - span.from];
      try {
        if (index < hours) figures[span.from - start + index] = read(cell);
        else if (!isBlank(cell)) refuse(column, `This day has only ${hours} hours. Empty the cell`);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refuse(column, error.message);
      }
    }
  }
  const [missing] = unread;
  const message = `There is no row for ${missing ?? ''}. Open the sheet again`;
  if (missing) faults.push({ cell: { row: table.headerRow, column: dayColumn }, message });
  return { figures, faults };
}

/** Reads the sheet, and marks its faults. */
export async function checkGrid(
  { registers }: Desk,
  grid: DayGrid,
  read: (cell: Cell) => number,
): Promise<GridReading> {
  const table = await registers.readTable(grid.key, DAY);
  const reading = readGrid(table, grid, read);
  const columns = columnsOf(grid).map((column) =>
    column.header === DAY ? { ...column, isInput: true } : column,
  );
  await registers.markFaults(
    table,
    columns,
    reading.faults.map(({ cell }) => cell),
  );
  return reading;
}
