import type { BidField } from '../auction/fault';
import { InputError } from '../input-error';
import { cellText, quoted, type Cell } from './cell';

export type BidColumn = BidField | 'group';

/** Where each column stands, from 0. */
export type BidColumns = Partial<Record<BidColumn, number>>;

/** Each column's heading, as the manual spells it. */
export const BID_HEADINGS: Readonly<Record<BidColumn, string>> = {
  participant: 'participant',
  hour: 'hour',
  lastHour: 'last_hour',
  mw: 'mw',
  price: 'price',
  allOrNothing: 'all_or_nothing',
  reference: 'reference',
  time: 'time',
  group: 'group',
};

const BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g;

// A unit is otherwise ignored, but these would make every figure of the column wrong.
const WRONG_UNITS: Partial<Record<BidColumn, { readonly pattern: RegExp; readonly remedy: string }>> = {
  mw: { pattern: /\b[kg]wh?\b/i, remedy: 'MW' },
  price: { pattern: /\b(?:[kg]wh?|ct|cents?|chf|czk|gbp|huf|pln|skk|usd)\b|[$£]/i, remedy: 'EUR' },
};

function bare(heading: string): string {
  return heading
    .normalize('NFKC')
    .replace(BRACKETS, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}

const COLUMNS_BY_HEADING = new Map(
  Object.entries(BID_HEADINGS).map(([column, heading]) => [bare(heading), column as BidColumn]),
);

/** The column that a heading names, in any case and spacing, with or without a unit in brackets. */
export function bidColumnOf(heading: Cell): BidColumn | undefined {
  return COLUMNS_BY_HEADING.get(bare(cellText(heading)));
}

/** Finds the columns of a table of bids by their headings. Columns of the user's own are passed over. */
export function findBidColumns(header: readonly Cell[]): BidColumns {
  const columns: BidColumns = {};
  header.forEach((heading, index) => {
    const column = bidColumnOf(heading);
    if (column === undefined) return;
    const earlier = columns[column];
    if (earlier !== undefined) {
      const both = `Columns ${earlier + 1} and ${index + 1} are both headed "${BID_HEADINGS[column]}"`;
      throw new InputError(column, `${both}. Rename or remove one`);
    }
    const wrongUnit = WRONG_UNITS[column];
    if (wrongUnit?.pattern.test(cellText(heading))) {
      const remedy = `Convert the column to ${wrongUnit.remedy}`;
      throw new InputError(column, `The heading ${quoted(heading)} names another unit. ${remedy}`);
    }
    columns[column] = index;
  });
  return columns;
}
