import { isNoBid, readBid } from '../auction/read-bid';
import { InputError } from '../input-error';
import { RIGHT_CLASSES, type RightClass } from '../rights/ledger';
import { sumMw, withThousands } from '../units/quantities';
import { cellText, isBlank, quoted, type Cell } from '../formats/cell';
import {
  columnFinder,
  listed,
  listedRows,
  missingColumn,
  SYNONYMS,
  unusedColumnsNote,
  type ColumnFinder,
} from '../formats/tables/columns';
import { assertPlain, decimalsOf, type Decimals } from '../formats/decimal-mark';
import { readNumber } from '../formats/number';
import {
  cellIn,
  findLookalikes,
  holdsUnits,
  nameIn,
  raggedDoubt,
  repeatsHeader,
  settled,
} from '../formats/tables/row-cells';
import type { Choices } from '../formats/source';
import { isTotalLabel, type Table, type TableShape } from '../formats/tables/table';

export const MAX_RIGHTS_IN_FILE = 100_000;

export const RIGHT_COLUMNS = ['holder', 'horizon', 'mw', 'price'] as const;
type RightColumn = (typeof RIGHT_COLUMNS)[number];
type RightColumns = Partial<Record<RightColumn, number>>;

export const rightColumns: ColumnFinder<RightColumn> = columnFinder(
  {
    holder: 'holder',
    horizon: 'horizon',
    mw: 'mw',
    price: 'price',
  },
  {
    holder: `participant|owner|inhaber|${SYNONYMS.company}`,
    horizon: 'timeframe|time horizon|auction type|horizont|laufzeit|zeithorizont',
    mw: `allocated mw|allocated capacity|${SYNONYMS.mw}`,
    price: `auction price|marginal price|auktionspreis|${SYNONYMS.price}`,
  },
);

const OTHER_NAMES: Readonly<Record<RightClass, RegExp>> = {
  intraday: /^(intra[- ]day|untertägig)$/,
  daily: /^(day|day[- ]ahead|tag|täglich)$/,
  monthly: /^(month|monat|monatlich)$/,
  quarterly: /^(quarter|quartal|vierteljährlich)$/,
  yearly: /^(year|annual|jahr|jährlich)$/,
};

export const RIGHT_TABLE: TableShape = {
  isHeading: (cell) => rightColumns.columnOf(cell) !== undefined,
  mayBeMerged: (cell) => ['holder', 'horizon'].includes(rightColumns.columnOf(cell) ?? ''),
  assertSize(rowCount) {
    if (rowCount <= MAX_RIGHTS_IN_FILE) return;
    const most = withThousands(MAX_RIGHTS_IN_FILE);
    throw new InputError('file', `There are more than ${most} rights. Curtail one direction at a time`);
  },
};

/** A right with the same MW and price in every hour. */
export interface TableRight {
  /** As a spreadsheet numbers it. */
  readonly row: number;
  readonly holder: string;
  readonly class: RightClass;
  readonly mw: number;
  readonly priceCents: number;
}

export interface RightTable {
  readonly rights: readonly TableRight[];
  /** What was passed over, in sentences, so that nothing is lost unnoticed. */
  readonly notes: readonly string[];
}

function classOf(cell: Cell): RightClass | undefined {
  const text = cellText(cell).toLowerCase();
  return RIGHT_CLASSES.find((name) => name === text || OTHER_NAMES[name].test(text));
}

function isZero(cell: Cell): boolean {
  const reading = readNumber(cell);
  return reading.kind === 'number' && reading.value === 0;
}

/** The right, or what is wrong with it. */
function readRight(
  cells: readonly Cell[],
  columns: RightColumns,
  decimals: Decimals,
): Omit<TableRight, 'row'> | string {
  const [holder, horizon] = [nameIn(cells, columns.holder), cellIn(cells, columns.horizon)];
  const rightClass = classOf(horizon);
  if (!holder) return "Holder is empty. Enter the holder's name";
  if (!rightClass) {
    const problem = isBlank(horizon) ? 'Horizon is empty' : `${quoted(horizon)} is not a horizon`;
    return `${problem}. Use ${RIGHT_CLASSES.join(', ')}`;
  }
  const mw = settled(cellIn(cells, columns.mw), decimals, 'mw');
  const price = settled(cellIn(cells, columns.price), decimals, 'price');
  // The figures are those of a bid, except that a right may have no MW left, and an intraday one is free.
  const { bid, faults } = readBid({
    mw: isZero(mw) ? 1 : mw,
    price: rightClass === 'intraday' && isBlank(price) ? 0 : price,
  });
  if (!bid) return faults.map(({ message }) => message.replace('. Bid ', '. Give ')).join('. ');
  return { holder, class: rightClass, mw: isZero(mw) ? 0 : bid.mw, priceCents: bid.priceCents };
}

function kindOf(
  cells: readonly Cell[],
  columns: RightColumns,
  above: readonly TableRight[],
): 'right' | 'unused' | 'total' | 'remark' {
  const [holder = null, horizon = null, mw = null, price = null] = RIGHT_COLUMNS.map((column) =>
    cellIn(cells, columns[column]),
  );
  // With a horizon it is a right, even if its holder is called Total.
  if (classOf(horizon)) return 'right';
  // Desktop Excel can pass an empty cell as 0.
  const isEmpty = (cell: Cell): boolean => isBlank(cell) || cell === 0;
  if (!isEmpty(horizon)) return isTotalLabel(horizon) ? 'total' : 'right';
  if (cells.some(isTotalLabel)) return 'total';
  if (isNoBid({ mw, price })) {
    if (isEmpty(holder)) return 'unused';
    // A line with another delimiter stays in one cell, and is no remark.
    return RIGHT_CLASSES.some((name) => cellText(holder).toLowerCase().includes(name)) ? 'right' : 'remark';
  }
  return isEmpty(holder) && above.length > 1 && Number(mw) === sumMw(above.map((right) => right.mw))
    ? 'total'
    : 'right';
}

/** Every right's cut depends on all the others, so one bad row makes the whole table an `InputError`. */
export function readRightTable(table: Table, choices: Choices = {}): RightTable {
  const columns = rightColumns.findColumns(table.header);
  const missing = RIGHT_COLUMNS.find((column) => columns[column] === undefined);
  if (missing) throw missingColumn(table, missing, 'Rights need the headings holder, horizon, mw and price');
  const decimals = decimalsOf(
    table.rows.map((cells) => cellIn(cells, columns.price)),
    choices,
  );

  const rights: TableRight[] = [];
  const [faults, totalRows, remarkRows]: [string[], string[], string[]] = [[], [], []];
  table.rows.forEach((cells, index) => {
    const row = table.headerRow + 1 + index;
    if (repeatsHeader(cells, table) || (rights.length === 0 && holdsUnits(cells, columns))) return;
    const kind = kindOf(cells, columns, rights);
    if (kind === 'total') totalRows.push(String(row));
    if (kind === 'remark') remarkRows.push(String(row));
    if (kind !== 'right') return;
    for (const column of ['mw', 'price'] as const)
      assertPlain(table, index, columns[column], settled(cellIn(cells, columns[column]), decimals, column));
    const right =
      raggedDoubt(cells, table, columns.price, [columns.holder, columns.horizon, columns.mw]) ??
      readRight(cells, columns, decimals);
    if (typeof right === 'string') faults.push(`Row ${row}: ${right}`);
    else rights.push({ row, ...right });
  });
  const [first] = faults;
  if (first) {
    const more =
      faults.length > 1 ? `. It is the first of ${withThousands(faults.length)} rows with a fault` : '';
    throw new InputError('file', first + more);
  }
  RIGHT_TABLE.assertSize(rights.length);

  const lists = {
    'Totals, not rights': listedRows(totalRows),
    'No horizon, MW or price': listedRows(remarkRows),
    'Names that look alike but count as different': listed(
      findLookalikes(rights.map(({ holder }) => holder)),
    ),
  };
  const notes = Object.entries(lists).flatMap(([what, items]) => (items ? `${what}: ${items}` : []));
  return {
    rights,
    notes: [...unusedColumnsNote(table, (_, index) => Object.values(columns).includes(index)), ...notes],
  };
}
