import type { BookBid } from '../../auction/bid';
import { explainFaults } from '../../auction/fault';
import { assertLadderSize } from '../../auction/ladder';
import type { Specification } from '../../auction/specification';
import { InputError } from '../../input-error';
import { withThousands } from '../../units/quantities';
import { BID_TABLE, readBidTable, type TableBid } from './bid-table';
import { quoted } from '../cell';
import { listed } from '../tables/columns';
import { readTable } from '../tables/read-table';
import type { Choices, Source } from '../source';

export interface SheetBids {
  /** `participant` is empty where the table names no bidders. */
  readonly bids: readonly BookBid[];
  readonly leftOut: readonly { readonly row: number; readonly problem: string }[];
  readonly notes: readonly string[];
}

const MOST_RIVALS = 20_000;
// Each step of a daily ladder takes several columns of its sheet.
const MOST_STEPS = 100;

/** The sheet has no column for these, so it would hold another bid than the table does. */
function problemOf({ bid, faults }: TableBid, { isHourly, terms }: Specification): string | undefined {
  if (!bid) return explainFaults(faults);
  if (bid.allOrNothing && !terms.allOrNothingAllowed) return 'This auction takes no all-or-nothing bids';
  const hasHours = bid.hour !== undefined || bid.product !== undefined;
  if (hasHours === isHourly) return undefined;
  return isHourly ? 'Hour is empty. Enter one, or a product' : 'Only a bid in a daily auction has hours';
}

function assertOneLadder(bids: readonly BookBid[], { isHourly }: Specification): void {
  const bidders = [...new Set(bids.map(({ participant }) => participant))];
  if (bidders.length > 1)
    throw new InputError('file', `The table has bids of ${listed(bidders.map(quoted))}. Load only your own`);
  assertLadderSize(bids.length);
  const steps = new Map<string, number>();
  for (const { hour, lastHour, product } of isHourly ? bids : []) {
    const key = [hour, lastHour, product].join();
    steps.set(key, (steps.get(key) ?? 0) + 1);
  }
  if (Math.max(...steps.values()) > MOST_STEPS)
    throw new InputError('file', `An hour has more than ${MOST_STEPS} bids. Load a ladder with fewer steps`);
}

/** The bids of a file or selection, for the sheet of a ladder or of its assumed rivals. */
export async function readSheetBids(
  source: Source,
  specification: Specification,
  purpose: 'ladder' | 'rivals',
  choices: Choices = {},
): Promise<SheetBids> {
  const { isHourly, delivery } = specification;
  const read = await readTable(source, BID_TABLE, choices);
  const table = readBidTable(read.table, {
    choices,
    isLadder: purpose === 'ladder',
    ...(isHourly && {
      day: delivery.firstDay,
      needs: { hour: 'A daily auction needs the hour of each bid' },
    }),
  });
  if (table.bids.length === 0) throw new InputError('file', 'There are no bids below the headings');
  const bids: BookBid[] = [];
  const leftOut: SheetBids['leftOut'][number][] = [];
  for (const each of table.bids) {
    const problem = problemOf(each, specification);
    if (problem) leftOut.push({ row: each.row, problem });
    else if (each.bid) bids.push({ ...each.bid, participant: table.isNamed ? each.participant : '' });
  }
  if (purpose === 'ladder') assertOneLadder(bids, specification);
  else if (bids.length > MOST_RIVALS)
    throw new InputError(
      'file',
      `There are more than ${withThousands(MOST_RIVALS)} bids. Load those of one auction`,
    );
  const notes = [...read.notes, ...table.notes];
  if (purpose === 'ladder' && isHourly && bids.some(({ reference }) => reference))
    notes.push('The sheet has one reference for each hour, and takes that of its first bid');
  return { bids, leftOut, notes };
}
