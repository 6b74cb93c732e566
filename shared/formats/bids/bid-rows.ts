import { isNoBid } from '../../auction/read-bid';
import type { BidColumns } from './bid-columns';
import { isBlank, type Cell } from '../cell';
import { readNumber } from '../number';
import { cellIn, holdsUnits, raggedDoubt, repeatsHeader } from '../tables/row-cells';
import { isTotalLabel, type Table } from '../tables/table';

/** A row of a table that stands for a bid, valid or not. */
export interface BidRow {
  /** As a spreadsheet numbers it. */
  readonly row: number;
  readonly cells: readonly Cell[];
  /** Where steps go across, a row comes once for each. */
  readonly columns: BidColumns;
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

function figureIn(cells: readonly Cell[], column: number | undefined): number {
  const reading = readNumber(cellIn(cells, column));
  if (reading.kind === 'ambiguous') return Number(reading.asThousands);
  return reading.kind === 'number' ? reading.value : 0;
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
  // An empty hour is no sign, since a block over a product has none.
  const hasGap = needed.some((column) => column !== columns.hour && isEmpty(column));
  if (above.bidders.has(cellIn(cells, label))) {
    if (above.count < 2 || !isLast || !isSum(columns.mw, above.mw)) return 'bid';
    return hasGap ? 'total' : 'doubtful';
  }
  if (hasGap) return 'total';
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

function rowsOfStep(table: Table, columns: BidColumns): BidRows {
  const isUnused = (cells: readonly Cell[]): boolean =>
    isNoBid({ mw: cellIn(cells, columns.mw), price: cellIn(cells, columns.price) });
  const last = table.rows.findLastIndex((cells) => !isUnused(cells) && !repeatsHeader(cells, table));

  const neverEmpty = [columns.mw, columns.participant, columns.time];
  const rows: BidRow[] = [];
  const totalRows: number[] = [];
  const tally: Tally = { count: 0, mw: 0, price: 0, sectionCount: 0, sectionMw: 0, bidders: new Set() };
  table.rows.forEach((cells, index) => {
    if (index > last || cells.every(isBlank) || repeatsHeader(cells, table)) return;
    if (tally.count === 0 && holdsUnits(cells, columns)) return;
    const row = table.headerRow + 1 + index;
    const verdict = judge(cells, columns, tally, index === last);
    count(tally, cells, columns, verdict);
    if (verdict === 'total') totalRows.push(row);
    else if (verdict === 'doubtful') rows.push({ row, cells, columns, doubt: MAY_BE_TOTAL });
    else rows.push({ row, cells, columns, doubt: raggedDoubt(cells, table, columns.price, neverEmpty) });
  });
  // Unused rows may also stand between the bids and their total.
  rows.length = rows.findLastIndex(({ cells, doubt }) => doubt !== undefined || !isUnused(cells)) + 1;
  return { rows, totalRows };
}

/** Tells the rows that stand for bids from blank ones, repeated headings, totals and what trails the table. */
export function findBidRows(table: Table, steps: readonly BidColumns[]): BidRows {
  const found = steps.map((columns) => rowsOfStep(table, columns));
  if (found.length === 1 && found[0]) return found[0];
  // What adds up one step is no bid in another, and an hour need not use all its steps.
  const totals = new Set(found.flatMap(({ totalRows }) => totalRows));
  const rows = found
    .flatMap((step) => step.rows)
    .filter(({ row }) => !totals.has(row))
    .filter(
      ({ cells, columns }) =>
        !isNoBid({ mw: cellIn(cells, columns.mw), price: cellIn(cells, columns.price) }),
    );
  return { rows: rows.sort((a, b) => a.row - b.row), totalRows: [...totals].sort((a, b) => a - b) };
}
