import type { BookBid } from '../auction/bid';
import type { Groups } from '../auction/dominance-cap';
import type { Fault } from '../auction/fault';
import { readBid, type BidReading } from '../auction/read-bid';
import type { Product } from '../calendar/products';
import { findDateOrder, parseTime, type TimeHints } from '../calendar/read-time';
import { InputError } from '../input-error';
import { MAX_BIDS_IN_FILE } from '../limits';
import { withThousands } from '../units/quantities';
import { BID_HEADINGS, bidColumnOf, findBidColumns, type BidColumn, type BidColumns } from './bid-columns';
import { findBidRows, type BidRow } from './bid-rows';
import { cellText, isBlank, quoted, type Cell } from './cell';
import { listed, missingColumn, unusedColumnsNote } from './columns';
import { cellIn, findDecimalMark, findLookalikes, nameIn, settled } from './row-cells';
import type { Table, TableShape } from './table';

export interface BidTableOptions {
  /** Columns besides `mw` and `price` that must be there, each with the reason to give if it is not. */
  readonly needs?: Partial<Record<BidColumn, string>>;
  /** A row with no hour is a block over this product. */
  readonly blockProduct?: Product;
}

export type TableBid = BidReading<BookBid> & {
  /** As a spreadsheet numbers it. */
  readonly row: number;
  readonly participant: string;
};

export interface BidTable {
  readonly bids: readonly TableBid[];
  readonly groups: Groups;
  /** What was passed over, in sentences, so that nothing is lost unnoticed. */
  readonly notes: readonly string[];
}

export const BID_TABLE: TableShape = {
  isHeading: (cell) => bidColumnOf(cell) !== undefined,
  assertSize(rowCount) {
    if (rowCount <= MAX_BIDS_IN_FILE) return;
    const most = withThousands(MAX_BIDS_IN_FILE);
    throw new InputError('file', `The file has more than ${most} bids. Clear one auction at a time`);
  },
};

const NO_PARTICIPANT: Fault = {
  code: 'missing',
  field: 'participant',
  message: "Participant is empty. Enter the bidder's name",
};

const NO_TIME: Fault = {
  code: 'missing',
  field: 'time',
  message: 'Time is empty. Enter the time of receipt, such as 2010-03-26T09:45:00',
};

function readReceipt(cell: Cell, hints: TimeHints): number | Fault {
  if (isBlank(cell)) return NO_TIME;
  const { instant, problem } = parseTime(cellText(cell), hints);
  return instant ?? { code: 'unreadable', field: 'time', message: `Time ${problem}` };
}

function readRows(
  table: Table,
  rows: readonly BidRow[],
  columns: BidColumns,
  { blockProduct }: BidTableOptions,
): TableBid[] {
  const decimalMark = findDecimalMark(rows.map(({ cells }) => cellIn(cells, columns.price)));
  const hints: TimeHints = {
    zone: /\b(UTC|GMT)[)\]]/i.test(cellText(cellIn(table.header, columns.time))) ? 'UTC' : undefined,
    dateOrder: findDateOrder(rows.map(({ cells }) => cellText(cellIn(cells, columns.time)))),
  };
  return rows.map(({ row, cells, doubt }, index) => {
    const participant =
      columns.participant === undefined ? `#${index + 1}` : nameIn(cells, columns.participant);
    if (doubt) return { row, participant, faults: [{ code: 'unreadable', field: 'price', message: doubt }] };

    const [hour, lastHour] = [cellIn(cells, columns.hour), cellIn(cells, columns.lastHour)];
    const { bid, faults = [] } = readBid({
      mw: settled(cellIn(cells, columns.mw), decimalMark, 'mw'),
      price: settled(cellIn(cells, columns.price), decimalMark, 'price'),
      hour: isBlank(hour) && isBlank(lastHour) ? blockProduct : hour,
      lastHour,
      allOrNothing: cellIn(cells, columns.allOrNothing),
    });
    const receivedAt =
      columns.time === undefined ? undefined : readReceipt(cellIn(cells, columns.time), hints);
    const hasBadTime = typeof receivedAt === 'object';
    if (bid && participant && !hasBadTime)
      return { row, participant, bid: { participant, receivedAt, ...bid } };
    const all = [...(participant ? [] : [NO_PARTICIPANT]), ...faults, ...(hasBadTime ? [receivedAt] : [])];
    return { row, participant, faults: all };
  });
}

function readGroups(rows: readonly BidRow[], bids: readonly TableBid[], columns: BidColumns): Groups {
  const groups = new Map<string, string>();
  const firstRows = new Map<string, number>();
  rows.forEach(({ row, cells, doubt }, index) => {
    const [participant, group] = [bids[index]?.participant, nameIn(cells, columns.group)];
    if (doubt || !participant || !group) return;
    const known = groups.get(participant);
    if (known === undefined) {
      groups.set(participant, group);
      firstRows.set(participant, row);
    } else if (known !== group) {
      const first = `${quoted(known)} in row ${firstRows.get(participant) ?? ''}`;
      const problem = `${quoted(participant)} is in group ${first} and in ${quoted(group)} in row ${row}`;
      throw new InputError('file', `${problem}. Give each participant one group`);
    }
  });
  return groups;
}

/** Reads a table of bids. A bad row is invalid by itself; a bad table is an `InputError`. */
export function readBidTable(table: Table, options: BidTableOptions = {}): BidTable {
  const columns = findBidColumns(table.header);
  const remedy = 'A file of bids needs the headings mw and price';
  for (const [column, reason] of Object.entries({ mw: remedy, price: remedy, ...options.needs }))
    if (!(column in columns)) throw missingColumn(table, BID_HEADINGS[column as BidColumn], reason);
  const { rows, totalRows } = findBidRows(table, columns);
  BID_TABLE.assertSize(rows.length);
  const bids = readRows(table, rows, columns, options);

  const notes = unusedColumnsNote(table, BID_TABLE);
  if (totalRows.length > 0) notes.push(`Rows that are totals, not bids: ${listed(totalRows.map(String))}`);
  const groups = readGroups(rows, bids, columns);
  const participants = columns.participant === undefined ? [] : bids.map(({ participant }) => participant);
  const alike = [...findLookalikes(participants), ...findLookalikes(groups.values())];
  if (alike.length > 0) notes.push(`Names that look alike but count as different: ${listed(alike)}`);
  return { bids, groups, notes };
}
