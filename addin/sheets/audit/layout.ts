import type { AuditEntry } from '../../../shared/api/audit';
import type { DateSystem } from '../../../shared/calendar/date-serial';
import { clockLabel, marketOffsetMs, timeLabel } from '../../../shared/calendar/market-time';
import { withThousands } from '../../../shared/units/quantities';
import { actionLabel, detailsText, NO_USER } from './words';
import type { Value } from '../parts/changes';
import type { Column } from '../parts/columns';
import type { Register } from '../parts/registers';

/** Days are Central European, written like 2027-03-28, and both are included. Empty text sets no bound. */
export interface AuditSelection {
  readonly firstDay: string;
  readonly lastDay: string;
  readonly auctionId: string;
}

export interface AuditExtract {
  readonly selection: AuditSelection;
  /** Latest first. */
  readonly entries: readonly AuditEntry[];
  readonly company: string;
  readonly fetchedAt: number;
}

const DAY_SECONDS = 86_400;
const SERIAL_OF_1970: Record<DateSystem, number> = { 1900: 25_569, 1904: 24_107 };

/** To the second, and with few enough digits to come back from the sheet unchanged. */
function timeCell(instant: number, system: DateSystem): number {
  const seconds = Math.floor((instant + marketOffsetMs(instant)) / 1000);
  return Number((SERIAL_OF_1970[system] + seconds / DAY_SECONDS).toFixed(8));
}

/** Each with the least width, which leaves room for the rows that a refresh adds. */
const TEXT_COLUMNS: [header: string, width: number, text: (entry: AuditEntry) => string | null][] = [
  ['Zone', 70, ({ at }) => clockLabel(Date.parse(at)).slice('00:00 '.length)],
  ['Action', 210, actionLabel],
  ['Subject', 220, ({ subject }) => subject],
  ['User', 300, ({ user, email }) => (user === null ? NO_USER : user + (email ? ` (${email})` : ''))],
  ['Company', 190, ({ company }) => company],
  ['Concerning', 190, ({ concerned }) => concerned],
  ['Border', 85, ({ borderId }) => borderId],
  ['Details', 720, (entry) => detailsText(entry) || null],
];

const LETTER_WIDTH = 7;
const WIDEST = 1_200;

function fittedWidth(rows: readonly Value[][], column: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), 0);
  return Math.min((longest + 2) * LETTER_WIDTH, WIDEST);
}

function selectionText({ firstDay, lastDay, auctionId }: AuditSelection): string {
  const parts = [auctionId && `on ${auctionId}`, firstDay && `from ${firstDay}`, lastDay && `to ${lastDay}`];
  return parts.filter(Boolean).join(' ') || 'in all';
}

/** Each selection has a sheet of its own, so that notes beside an entry are never left beside another. */
export function auditKey(selection: AuditSelection): string {
  return `audit ${selectionText(selection)}`;
}

export function auditRegister({ selection, entries, ...source }: AuditExtract, system: DateSystem): Register {
  const rows = entries
    .toReversed()
    .map((entry): Value[] => [
      timeCell(Date.parse(entry.at), system),
      ...TEXT_COLUMNS.map(([, , text]) => text(entry)),
    ]);
  const columns: Column[] = [
    { header: 'Time', width: 150, numberFormat: 'yyyy-mm-dd hh:mm:ss', align: 'left' },
    ...TEXT_COLUMNS.map(([header, least], index) => ({
      header,
      width: Math.max(least, fittedWidth(rows, index + 1)),
    })),
  ];
  return {
    name: `Audit ${selection.auctionId || selection.firstDay || 'log'}`,
    title: `Audit log of ${source.company}`,
    facts: [
      {
        label: 'Entries',
        text: `${withThousands(entries.length)} ${selectionText(selection)}`,
      },
      { label: 'From the server on', text: timeLabel(source.fetchedAt, 'second') },
    ],
    note: 'The log holds no bid. An office sees who has bid only once the gate is closed. A refresh adds rows at the end.',
    columns,
    rows,
    keyColumns: 5,
  };
}
