import { MAX_CAUSE_LENGTH, type CurtailmentOrder } from '../../../shared/api/curtailment';
import { at } from '../../../shared/at';
import type { DateSystem } from '../../../shared/calendar/date-serial';
import { readLimit } from '../../../shared/curtailment/flat-rights';
import { periodFaults, type LimitedPeriod } from '../../../shared/curtailment/periods';
import { cellText, isBlank, quoted, type Cell } from '../../../shared/formats/cell';
import { readYesOrNo } from '../../../shared/formats/yes-or-no';
import { InputError } from '../../../shared/input-error';
import type { Area, Position } from '../../workbook/workbook';
import { TYPED_MW, YES_OR_NO, type Column } from '../parts/columns';
import type { Desk } from '../desk/desk';
import type { Register } from '../parts/registers';
import { cellAt, SheetShapeError, type CellFault, type Table } from '../parts/table';
import { readTimeCell } from '../parts/time-cell';
import { findFact } from '../parts/title-block';

export const ORDER_SHEET = 'curtailment';

/** Saved workbooks are read by these labels and headers, so they stay as they are. */
const LABELS = { direction: 'Direction', isForceMajeure: 'Force majeure', cause: 'Cause' } as const;
const HEADERS = { from: 'From', to: 'To', remainingMw: 'MW that remain' } as const;
const SPARE_ROWS = 12;

const COLUMNS: readonly Column[] = [
  { header: HEADERS.from, width: 170, numberFormat: '@', isInput: true },
  { header: HEADERS.to, width: 320, numberFormat: '@', isInput: true },
  { header: HEADERS.remainingMw, width: 140, numberFormat: TYPED_MW, isInput: true },
];

function orderRegister(directions: readonly string[]): Register {
  return {
    name: 'Curtailment',
    title: 'Curtailment',
    facts: [
      { label: LABELS.direction, text: directions[0] ?? '', isInput: true },
      { label: LABELS.isForceMajeure, text: 'no', isInput: true },
      { label: LABELS.cause, text: '', isInput: true },
      { label: 'Times', text: 'Central European, on the full hour, such as 2027-03-08 07:00' },
    ],
    note: 'One row for each period. Holders read the cause. Nothing is cut until you have previewed and confirmed it in the pane.',
    columns: COLUMNS,
    rows: Array.from({ length: SPARE_ROWS }, () => []),
    keyColumns: 1,
  };
}

const oneCell = (cell: Position): Area => ({ ...cell, rows: 1, columns: 1 });

/** A sheet that is already there is the operator's draft, and stays as it is. */
export async function openOrderSheet(
  { registers, workbook }: Desk,
  directions: readonly string[],
): Promise<void> {
  if (!(await registers.read(ORDER_SHEET))) {
    await workbook.format(await registers.fill(ORDER_SHEET, orderRegister(directions)), [
      { area: oneCell({ row: 1, column: 1 }), choices: directions },
      { area: oneCell({ row: 2, column: 1 }), choices: YES_OR_NO },
      { area: oneCell({ row: 3, column: 1 }), numberFormat: '@' },
    ]);
  }
  await registers.show(ORDER_SHEET);
}

export interface OrderReading {
  /** Only where there is no fault. */
  readonly order?: CurtailmentOrder;
  readonly faults: readonly CellFault[];
}

interface Setting {
  readonly directions: readonly string[];
  readonly dateSystem: DateSystem;
  readonly now: number;
}

function factCell(table: Table, label: string): Position {
  const fact = findFact(table, [label]);
  if (fact) return fact.text;
  throw new SheetShapeError(
    `"${table.content.name}" has no line "${label}" above its table. Type that label again, or undo the change.`,
  );
}

function refuse(message: string): never {
  throw new InputError('order', message);
}

function readCause(cell: Cell): string {
  const cause = cellText(cell);
  if (cause === '') refuse('It is empty. Say in a few words why you curtail');
  return cause.length > MAX_CAUSE_LENGTH
    ? refuse(`It is too long. Use at most ${MAX_CAUSE_LENGTH} characters`)
    : cause;
}

export function readOrder(table: Table, { directions, dateSystem, now }: Setting): OrderReading {
  const faults: CellFault[] = [];
  function read<T>(cell: Position, reader: (content: Cell) => T): T | undefined {
    try {
      return reader(cellAt(table.content, cell));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ cell, message: error.message });
      return undefined;
    }
  }
  const cellOf = (row: number, field: keyof typeof HEADERS): Position => ({
    row,
    column: table.requiredColumn(HEADERS[field]),
  });
  const readInstant = (cell: Cell): number => {
    if (isBlank(cell)) refuse('It is empty. Enter a time such as 2027-03-08 07:00');
    const { instant, problem } = readTimeCell(cell, dateSystem);
    return instant ?? refuse(problem);
  };

  const direction = read(
    factCell(table, LABELS.direction),
    (cell) =>
      directions.find(
        (known) =>
          known ===
          cellText(cell)
            .toUpperCase()
            .replace(/\s*[-→]\s*/, '-'),
      ) ??
      refuse(`${quoted(cell)} is not a direction that you can curtail. Use one of ${directions.join(', ')}`),
  );
  const isForceMajeure = read(
    factCell(table, LABELS.isForceMajeure),
    (cell) => readYesOrNo(cell) ?? refuse('Enter yes or no. It decides what is compensated'),
  );
  const cause = read(factCell(table, LABELS.cause), readCause);
  const used = table.bodyRows.filter((row) =>
    COLUMNS.some(({ header }) => !isBlank(table.cell(row, table.requiredColumn(header)))),
  );
  if (used.length === 0)
    faults.push({ cell: cellOf(table.headerRow + 1, 'from'), message: 'There is no period. Enter one' });
  const periods = used.flatMap((row): (LimitedPeriod & { row: number })[] => {
    const [from, to] = [read(cellOf(row, 'from'), readInstant), read(cellOf(row, 'to'), readInstant)];
    const remainingMw = read(cellOf(row, 'remainingMw'), (cell) =>
      isBlank(cell) ? refuse('It is empty. Enter the MW that may remain, or 0 for none') : readLimit(cell),
    );
    return from === undefined || to === undefined || remainingMw === undefined
      ? []
      : [{ row, from, to, remainingMw }];
  });
  for (const { index, field, message } of periodFaults(periods, now))
    faults.push({ cell: cellOf(at(periods, index).row, field), message });

  if (faults.length > 0 || !direction || isForceMajeure === undefined || !cause) return { faults };
  const sent = periods.map(({ from, to, remainingMw }) => ({
    from: new Date(from).toISOString(),
    to: new Date(to).toISOString(),
    remainingMw,
  }));
  return { order: { direction, periods: sent, isForceMajeure, cause }, faults };
}

/** Reads the sheet, and marks its faults. */
export async function checkOrderSheet(
  { registers, workbook }: Desk,
  directions: readonly string[],
  now: number,
): Promise<OrderReading> {
  const table = await registers.readTable(ORDER_SHEET, HEADERS.remainingMw);
  const reading = readOrder(table, { directions, dateSystem: await workbook.dateSystem(), now });
  const cells = reading.faults.map(({ cell }) => cell);
  const isFact = ({ row }: Position): boolean => row < table.headerRow;
  await registers.markFaults(
    table,
    COLUMNS,
    cells.filter((cell) => !isFact(cell)),
  );
  const facts = Object.values(LABELS).map((label) => oneCell(factCell(table, label)));
  await workbook.markFaults(table.content.id, facts, cells.filter(isFact));
  return reading;
}
