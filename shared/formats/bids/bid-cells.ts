import type { Temporal } from 'temporal-polyfill';
import type { BookBid } from '../../auction/bid';
import type { Fault } from '../../auction/fault';
import { readBid, type BidReading } from '../../auction/read-bid';
import { serialText } from '../../calendar/date-serial';
import { marketHours } from '../../calendar/market-time';
import type { Product } from '../../calendar/products';
import { findDateOrder, parseTime, type TimeHints } from '../../calendar/read-time';
import type { BidColumns } from './bid-columns';
import type { BidRow } from './bid-rows';
import { cellText, isBlank, quoted, type Cell } from '../cell';
import { dateAmbiguity, dayReader, possibleDays } from '../day';
import { assertPlain, decimalsOf } from '../decimal-mark';
import { assertMarketTime, hourReader, type HourReading } from '../hours';
import { cellIn, nameIn, settled } from '../tables/row-cells';
import type { Choices } from '../source';
import { cellName, type Table } from '../tables/table';

export interface RowOptions {
  /** A row with no hour is a block over this product. */
  readonly blockProduct?: Product;
  /** Of a daily auction. It gives `06:00-07:00` its number. */
  readonly day?: Temporal.PlainDate;
  readonly choices?: Choices;
  /** Keeps each bid's reference, and asks about every ambiguous figure: the bids are the user's own. */
  readonly isLadder?: boolean;
}

export type TableBid = BidReading<BookBid> & {
  /** As a spreadsheet numbers it. */
  readonly row: number;
  readonly participant: string;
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

const indexOf = ({ headerRow }: Table, { row }: BidRow): number => row - headerRow - 1;

function receiptReader(
  table: Table,
  rows: readonly BidRow[],
  column: number,
  choices: Choices,
): (row: BidRow) => number | Fault {
  const hints: TimeHints = {
    zone: /\b(UTC|GMT)[)\]]/i.test(cellText(table.header[column])) ? 'UTC' : undefined,
    dateOrder: choices.dates ?? findDateOrder(rows.map(({ cells }) => cellText(cells[column]))),
  };
  return (row) => {
    const cell = cellIn(row.cells, column);
    if (isBlank(cell)) return NO_TIME;
    const isSerial = /^\d{5}[.,]\d+$/.test(cellText(cell)) || typeof cell === 'number';
    const text = isSerial
      ? serialText(Number(cellText(cell).replace(',', '.')), table.dateSystem ?? 1900)
      : cellText(cell);
    const { instant, problem } = parseTime(text, hints);
    if (instant !== undefined) return instant;
    if (possibleDays(text, hints.dateOrder).length > 1)
      throw dateAmbiguity(cellName(table, indexOf(table, row), column), text);
    return { code: 'unreadable', field: 'time', message: `Time ${problem}` };
  };
}

function hoursReader(
  table: Table,
  rows: readonly BidRow[],
  columns: BidColumns,
  { day, choices = {} }: RowOptions,
): (row: BidRow) => HourReading {
  if (!day) return ({ cells }) => ({ hours: cellIn(cells, columns.hour) });
  const labels = rows.map(({ cells }) => cellIn(cells, columns.hour));
  assertMarketTime(cellIn(table.header, columns.hour));
  const placeOf = (at: number): string =>
    cellName(table, (rows[at]?.row ?? 0) - table.headerRow - 1, columns.hour ?? 0);
  const read = hourReader(labels, marketHours(day), { choices, placeOf });
  const dayIn = columns.day === undefined ? undefined : dayReader(table, [columns.day], choices);
  const ownDay = day.toString();
  return (row) => {
    const named = cellIn(row.cells, columns.day);
    if (!isBlank(named) && dayIn?.(indexOf(table, row), columns.day) !== ownDay)
      return { problem: `The row is for ${quoted(named)}, and this auction for ${ownDay}` };
    const cell = cellIn(row.cells, columns.hour);
    const reading = read(cell);
    if (reading.problem !== undefined || isBlank(cellIn(row.cells, columns.lastHour))) return reading;
    // A last hour is a number, so the first must not have been counted by the clock.
    if (reading.hours === cell || reading.hours === Number(cellText(cell).replace(/^\D+/, '')))
      return reading;
    return {
      problem: `${quoted(cell)} cannot begin a block. Give two numbers, or a span such as 06:00-10:00`,
    };
  };
}

/** The bid of each row, or its faults. A figure, date or hour that nothing in the table settles is an `Ambiguity`. */
export function readBidRows(
  table: Table,
  rows: readonly BidRow[],
  common: BidColumns,
  options: RowOptions,
): TableBid[] {
  const { blockProduct, choices = {}, isLadder } = options;
  const decimals = decimalsOf(
    rows.map(({ cells, columns }) => cellIn(cells, columns.price)),
    choices,
  );
  const receiptOf = common.time === undefined ? undefined : receiptReader(table, rows, common.time, choices);
  const hoursOf = hoursReader(table, rows, common, options);
  return rows.map((source, index) => {
    const { row, cells, columns, doubt } = source;
    const participant =
      columns.participant === undefined ? `#${index + 1}` : nameIn(cells, columns.participant);
    if (doubt) return { row, participant, faults: [{ code: 'unreadable', field: 'price', message: doubt }] };
    const reading = hoursOf(source);
    if (reading.problem !== undefined)
      return { row, participant, faults: [{ code: 'unreadable', field: 'hour', message: reading.problem }] };

    const figure = (column: 'mw' | 'price'): Cell => {
      const cell = settled(cellIn(cells, columns[column]), decimals, column);
      if (isLadder || !decimals.mark) assertPlain(table, indexOf(table, source), columns[column], cell);
      return cell;
    };
    const lastHour = cellIn(cells, columns.lastHour);
    const { bid, faults = [] } = readBid({
      mw: figure('mw'),
      price: figure('price'),
      hour: isBlank(reading.hours) && isBlank(lastHour) ? blockProduct : reading.hours,
      lastHour,
      allOrNothing: cellIn(cells, columns.allOrNothing),
      reference: isLadder ? cellIn(cells, columns.reference) : null,
    });
    const receivedAt = receiptOf?.(source);
    const hasBadTime = typeof receivedAt === 'object';
    if (bid && participant && !hasBadTime)
      return { row, participant, bid: { participant, receivedAt, ...bid } };
    const all = [...(participant ? [] : [NO_PARTICIPANT]), ...faults, ...(hasBadTime ? [receivedAt] : [])];
    return { row, participant, faults: all };
  });
}
