import type { BookBid } from '../../shared/auction/bid';
import { readBid, type BidReading } from '../../shared/auction/read-bid';
import { findBidColumns, type BidColumn, type BidColumns } from '../../shared/formats/bids/bid-columns';
import { cellText, isBlank, type Cell } from '../../shared/formats/cell';
import { InputError } from '../../shared/input-error';
import type { Rows } from './arguments';

export interface BidRange {
  readonly hasHeader: boolean;
  /** One for each row below any header, up to the last bid; `null` where a row holds none. */
  readonly rows: readonly (BidReading<BookBid> | null)[];
  readonly groups: ReadonlyMap<string, string>;
}

function columnsOf(range: Rows, isHourly: boolean): { columns: BidColumns; hasHeader: boolean } {
  const named = findBidColumns(range[0] ?? []);
  const hasHeader = named.mw !== undefined || named.price !== undefined;
  const needed: BidColumn[] = isHourly ? ['mw', 'price', 'hour'] : ['mw', 'price'];
  const missing = needed.find((column) => named[column] === undefined);
  if (hasHeader && missing)
    throw new InputError('bids', `The range has no column headed "${missing}". Add it`);
  if (!hasHeader && range[0]?.length !== needed.length) {
    const order = isHourly ? 'MW, price and hour' : 'MW and price';
    throw new InputError('bids', `Give just the columns ${order}, or begin the range with a row of headers`);
  }
  return {
    hasHeader,
    columns: hasHeader ? named : Object.fromEntries(needed.map((name, index) => [name, index])),
  };
}

/** Rows count as received from top to bottom. */
export function readBidRange(range: Rows, isHourly: boolean): BidRange {
  const { columns, hasHeader } = columnsOf(range, isHourly);
  const groups = new Map<string, string>();
  const rows = range.slice(hasHeader ? 1 : 0).map((row, index): BidReading<BookBid> | null => {
    const cell = (column: BidColumn): Cell => row[columns[column] ?? -1] ?? null;
    // Desktop Excel can pass an empty cell as 0, and only for a price is that a value of its own.
    const optional = (column: BidColumn): Cell => (cell(column) === 0 ? null : cell(column));
    if (isBlank(optional('mw'))) return null;
    const { bid, faults } = readBid({
      mw: cell('mw'),
      price: cell('price'),
      hour: optional('hour'),
      lastHour: optional('lastHour'),
      allOrNothing: optional('allOrNothing'),
    });
    if (!bid) return { faults };
    const participant = cellText(optional('participant')) || `#${index + 1}`;
    if (!isBlank(optional('group'))) groups.set(participant, cellText(cell('group')));
    return { bid: { ...bid, participant } };
  });
  return { hasHeader, groups, rows: rows.slice(0, rows.findLastIndex((row) => row !== null) + 1) };
}
