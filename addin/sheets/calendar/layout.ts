import type { AuctionStatus } from '../../../shared/api/auctions';
import {
  DATE_FIELDS,
  type Calendar,
  type CalendarEntry,
  type CalendarRow,
} from '../../../shared/api/calendar';
import { isLate } from '../../../shared/auction/bid-rules';
import { timeLabel } from '../../../shared/calendar/market-time';
import { PRODUCTS } from '../../../shared/calendar/products';
import { directionsOf } from '../../../shared/rulebooks/border';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { SETTING_LABELS, settingText } from '../../../shared/timetable/labels';
import { capitalised } from '../../wording';
import type { DateSystem, Format } from '../../workbook/workbook';
import { timeCell } from './cells';
import { columnFormats, YES_OR_NO, type Column } from '../parts/columns';
import type { Register } from '../parts/registers';
import type { Table } from '../parts/table';

export const HEADERS: Readonly<Record<keyof CalendarEntry, string>> = {
  direction: 'Direction',
  delivery: 'Delivery',
  product: 'Product',
  ...SETTING_LABELS,
};

const STATUS_TEXTS: Readonly<Record<AuctionStatus, string>> = {
  draft: 'Draft',
  announced: 'Announced',
  open: 'Open for bids',
  held: 'Held at its gate',
  closed: 'Closed',
  cleared: 'Cleared',
  cancelled: 'Cancelled',
};

export function statusText({ auction, closesAt }: CalendarRow, { asOf }: Calendar): string {
  if (auction) return STATUS_TEXTS[auction.status];
  return isLate(Date.parse(asOf), Date.parse(closesAt)) ? 'Gate has passed' : 'Not announced';
}

/** An operator edits the auctions that their office holds. Everyone else reads those that are announced. */
export function isEditable({ rows }: Calendar): boolean {
  return rows.some(({ isOwn }) => isOwn);
}

export function calendarKey(calendar: Calendar): string {
  return `calendar ${calendar.borderId} ${calendar.year}${isEditable(calendar) ? '' : ' to read'}`;
}

export function shownRows(calendar: Calendar): CalendarRow[] {
  return calendar.rows.filter(({ isOwn }) => isOwn === isEditable(calendar));
}

export function calendarColumns(calendar: Calendar): Column[] {
  const isInput = isEditable(calendar);
  const choice = (choices: readonly string[]): Partial<Column> => (isInput ? { isInput, choices } : {});
  return [
    { header: HEADERS.direction, width: 92, ...choice(directionsOf(calendar.borderId)) },
    { header: HEADERS.delivery, width: 88, isInput, numberFormat: '@' },
    { header: HEADERS.product, width: 86, ...choice(PRODUCTS) },
    { header: 'Status', width: 124 },
    ...DATE_FIELDS.map((field): Column => ({
      header: HEADERS[field],
      width: 172,
      isInput,
      // Without a language, the browser workbook names the weekday in Chinese.
      numberFormat: '[$-409]ddd yyyy-mm-dd hh:mm',
      align: 'right',
    })),
    { header: HEADERS.needsApproval, width: 134, align: 'center', ...choice(YES_OR_NO) },
    { header: HEADERS.publishesCurve, width: 122, align: 'center', ...choice(YES_OR_NO) },
    { header: 'Source', width: 84 },
    { header: 'Auction', width: 200 },
  ];
}

/** Rows that the operator has added get the look of the others, and marked faults lose their mark. */
export function bodyFormats(table: Table, columns: readonly Column[]): Format[] {
  const rows = Math.max(1, table.bodyRows.length);
  return columns.flatMap((column) => {
    const place = table.column(column.header);
    return place === undefined
      ? []
      : columnFormats([column], { row: table.headerRow, column: place, rows }).slice(1);
  });
}

export function calendarRegister(
  calendar: Calendar,
  system: DateSystem,
  rows = shownRows(calendar),
): Register {
  const { borderId, year, rulebook, asOf } = calendar;
  return {
    name: `${isEditable(calendar) ? 'Calendar' : 'Auctions'} ${borderId} ${year}`,
    title: `Auction calendar of ${borderId} for delivery in ${year}`,
    facts: [
      { label: 'Rulebook', text: `${readRulebook(rulebook).title} (${rulebook})` },
      { label: 'As of', text: `${timeLabel(Date.parse(asOf), 'second')}, from the server` },
    ],
    note: isEditable(calendar)
      ? 'Times are Central European. Edit the yellow cells, copy a row for a peak or off-peak product, or delete a row to leave it out. Then save from the pane.'
      : 'Times are Central European. Daily auctions are not listed.',
    columns: calendarColumns(calendar),
    rows: rows.map((row) => [
      row.direction,
      row.delivery,
      row.product,
      statusText(row, calendar),
      ...DATE_FIELDS.map((field) => timeCell(Date.parse(row[field]), system)),
      settingText(row.needsApproval),
      settingText(row.publishesCurve),
      capitalised(row.source),
      row.auction?.id ?? null,
    ]),
    keyColumns: 3,
    frozenColumns: 3,
  };
}
