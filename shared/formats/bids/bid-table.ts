import type { Groups } from '../../auction/clearing/dominance-cap';
import { InputError } from '../../input-error';
import { MAX_BIDS_IN_FILE } from '../../limits';
import { withThousands } from '../../units/quantities';
import { BID_HEADINGS, bidColumnOf, type BidColumn, type BidColumns } from './bid-columns';
import { readBidRows, type RowOptions, type TableBid } from './bid-cells';
import { findBidRows, type BidRow } from './bid-rows';
import { findSteps, stepHeading } from './bid-steps';
import { cellText, quoted } from '../cell';
import { bare, listed, listedRows, missingColumn, unusedColumnsNote } from '../tables/columns';
import { findLookalikes, nameIn } from '../tables/row-cells';
import type { Table, TableShape } from '../tables/table';

export type { TableBid };

export interface BidTableOptions extends RowOptions {
  /** Columns besides `mw` and `price` that must be there, each with the reason to give if it is not. */
  readonly needs?: Partial<Record<BidColumn, string>>;
}

export interface BidTable {
  readonly bids: readonly TableBid[];
  readonly groups: Groups;
  /** Whether the table names its bidders. */
  readonly isNamed: boolean;
  /** What was passed over, in sentences, so that nothing is lost unnoticed. */
  readonly notes: readonly string[];
}

export const BID_TABLE: TableShape = {
  isHeading: (cell) => (bidColumnOf(cell) ?? stepHeading(cell)) !== undefined,
  mayBeMerged: (cell) => ['participant', 'group', 'hour', 'day'].includes(bidColumnOf(cell) ?? ''),
  assertSize(rowCount) {
    if (rowCount <= MAX_BIDS_IN_FILE) return;
    const most = withThousands(MAX_BIDS_IN_FILE);
    throw new InputError('file', `The file has more than ${most} bids. Clear one auction at a time`);
  },
};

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

/** Outside a daily auction, a column such as `Period` or `Position` means something else. */
function isCalledHour({ header }: Table, { hour }: BidColumns): boolean {
  return /^(hour|stunde)$/.test(bare(cellText(header[hour ?? -1])));
}

/** Reads a table of bids. A bad row is invalid by itself; a bad table is an `InputError`. */
export function readBidTable(table: Table, options: BidTableOptions = {}): BidTable {
  const steps = findSteps(table).map((step) =>
    options.day || isCalledHour(table, step) ? step : { ...step, hour: undefined },
  );
  const [columns = {}] = steps;
  const remedy = 'A file of bids needs the headings mw and price';
  for (const [column, reason] of Object.entries({ mw: remedy, price: remedy, ...options.needs }))
    if (columns[column as BidColumn] === undefined)
      throw missingColumn(table, BID_HEADINGS[column as BidColumn], reason);
  const { rows, totalRows } = findBidRows(table, steps);
  BID_TABLE.assertSize(rows.length);
  const bids = readBidRows(table, rows, columns, options);

  const used = new Set(steps.flatMap((step) => Object.values(step)));
  const notes = unusedColumnsNote(table, (_, index) => used.has(index));
  if (totalRows.length > 0) notes.push(`Totals, not bids: ${listedRows(totalRows.map(String))}`);
  const groups = readGroups(rows, bids, columns);
  const participants = columns.participant === undefined ? [] : bids.map(({ participant }) => participant);
  const alike = [...findLookalikes(participants), ...findLookalikes(groups.values())];
  if (alike.length > 0) notes.push(`Names that look alike but count as different: ${listed(alike)}`);
  return { bids, groups, notes, isNamed: columns.participant !== undefined };
}
