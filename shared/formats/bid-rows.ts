import { isNoBid } from '../auction/read-bid';
import type { BidColumns } from './bid-columns';
import { cellText, isBlank, quoted, type Cell } from './cell';
import { readNumber } from './number';
import { isTotalLabel, type Table } from './table';

/** A row of a table that stands for a bid, valid or not. */
export interface BidRow {
  /** As a spreadsheet numbers it. */
  readonly row: number;
  readonly cells: readonly Cell[];
  /** Why its cells cannot be trusted. */
  readonly doubt?: string;
}

export interface BidRows {
  readonly rows: readonly BidRow[];
  /** The numbers of the rows that add other rows up. */
  readonly totalRows: readonly number[];
}

/** What is known of the bids above a row. */
interface Tally {
  count: number;
  mw: number;
  price: number;
  /** Since the last subtotal. */
  sectionCount: number;
  sectionMw: number;
  /** Bidders whose names read like a total's label. */
  readonly bidders: Set<Cell>;
}

type Verdict = 'bid' | 'total' | 'doubtful';

const MAY_BE_TOTAL = 'The row looks like a total. Remove it or, if it is a bid, name its bidder in full';

const PRICE_UNIT = /^[([]?(?:€|EUR)(?:\/MWh?)?[)\]]?$/i;

export function cellIn(cells: readonly Cell[], column: number | undefined): Cell {
  return column === undefined ? null : (cells[column] ?? null);
}

function figureIn(cells: readonly Cell[], column: number | undefined): number {
  const reading = readNumber(cellIn(cells, column));
  if (reading.kind === 'ambiguous') return Number(reading.asThousands);
  return reading.kind === 'number' ? reading.value : 0;
}

function holdsUnits(cells: readonly Cell[], { mw, price }: BidColumns): boolean {
  return PRICE_UNIT.test(cellText(cellIn(cells, price))) && !/\d/.test(cellText(cellIn(cells, mw)));
}

/** A company may be called Total, so in a row that is a whole bid the word alone proves nothing. */
function judge(cells: readonly Cell[], columns: BidColumns, above: Tally, isLast: boolean): Verdict {
  const label = cells.findIndex(isTotalLabel);
  if (label < 0 && !isLast) return 'bid';
  const isEmpty = (column: number | undefined): boolean => isBlank(cellIn(cells, column));
  const isSum = (column: number | undefined, sum: number): boolean =>
    sum > 0 && Math.abs(figureIn(cells, column) - sum) < 0.005;
  const names = [columns.participant, columns.hour, columns.time].filter((column) => column !== undefined);

  if (label < 0) {
    if (above.count < 2 || !names.every(isEmpty) || !isSum(columns.mw, above.mw)) return 'bid';
    if (isEmpty(columns.price) || names.length > 0) return 'total';
    return above.count > 2 && isSum(columns.price, above.price) ? 'doubtful' : 'bid';
  }
  const needed = [columns.mw, columns.price, ...names];
  if (label !== columns.participant && needed.includes(label)) return 'total';
  if (above.bidders.has(cellIn(cells, label))) return 'bid';
  // An empty hour is no sign, since a block over a product has none.
  if (needed.some((column) => column !== columns.hour && isEmpty(column))) return 'total';
  // Beside a bidder's name, the word is only a remark.
  if (columns.participant !== undefined && label !== columns.participant) return 'bid';
  if (isLast) return isSum(columns.mw, above.mw) ? 'total' : 'doubtful';
  return above.sectionCount > 1 && isSum(columns.mw, above.sectionMw) ? 'doubtful' : 'bid';
}

function count(tally: Tally, cells: readonly Cell[], columns: BidColumns, verdict: Verdict): void {
  if (verdict !== 'bid') {
    tally.sectionCount = tally.sectionMw = 0;
    return;
  }
  const mw = figureIn(cells, columns.mw);
  tally.count += 1;
  tally.mw += mw;
  tally.price += figureIn(cells, columns.price);
  tally.sectionCount += 1;
  tally.sectionMw += mw;
  const bidder = cellIn(cells, columns.participant);
  if (isTotalLabel(bidder)) tally.bidders.add(bidder);
}

/** In a file with commas, an unquoted `12,50` is two cells, and pushes the rest of its row to the right. */
function raggedDoubt(cells: readonly Cell[], table: Table, columns: BidColumns): string | undefined {
  const { header, delimiter } = table;
  const { mw, price = 0, participant, time } = columns;
  const isLonger = cells.length > header.length;
  const followsPrice = header[price + 1];
  if (!isLonger && (followsPrice === undefined || !isBlank(followsPrice))) return undefined;

  const overflows = !cells.slice(header.length).every(isBlank);
  // A delimiter at the end of each line does no harm, where the last column is one that cannot be empty.
  const isHarmless = isLonger && !overflows && [mw, participant, time].includes(header.length - 1);
  const figure = `${cellText(cells[price])},${cellText(cells[price + 1])}`;
  if (delimiter === ',' && !isHarmless && /^\d+,\d+(\.\d+)?$/.test(figure)) {
    const problem = `The row has a cell too many: a comma may have split ${quoted(figure)} in two`;
    return `${problem}. Write figures like 1250.50, or put them in quotes`;
  }
  if (!overflows) return undefined;
  const problem = `The row has ${cells.length} cells under ${header.length} headings`;
  return `${problem}. Remove the extra ones, or put quotes around a cell that holds the delimiter`;
}

/** Tells the rows that stand for bids from blank ones, repeated headings, totals and what trails the table. */
export function findBidRows(table: Table, columns: BidColumns): BidRows {
  const isUnused = (cells: readonly Cell[]): boolean =>
    isNoBid({ mw: cellIn(cells, columns.mw), price: cellIn(cells, columns.price) });
  const repeatsHeader = (cells: readonly Cell[]): boolean =>
    table.header.every((heading, column) => cellText(heading) === cellText(cells[column]));
  const last = table.rows.findLastIndex((cells) => !isUnused(cells) && !repeatsHeader(cells));

  const rows: BidRow[] = [];
  const totalRows: number[] = [];
  const tally: Tally = { count: 0, mw: 0, price: 0, sectionCount: 0, sectionMw: 0, bidders: new Set() };
  table.rows.forEach((cells, index) => {
    if (index > last || cells.every(isBlank) || repeatsHeader(cells)) return;
    if (index === 0 && holdsUnits(cells, columns)) return;
    const row = table.headerRow + 1 + index;
    const verdict = judge(cells, columns, tally, index === last);
    count(tally, cells, columns, verdict);
    if (verdict === 'total') totalRows.push(row);
    else if (verdict === 'doubtful') rows.push({ row, cells, doubt: MAY_BE_TOTAL });
    else rows.push({ row, cells, doubt: raggedDoubt(cells, table, columns) });
  });
  // Unused rows may also stand between the bids and their total.
  rows.length = rows.findLastIndex(({ cells, doubt }) => doubt !== undefined || !isUnused(cells)) + 1;
  return { rows, totalRows };
}
