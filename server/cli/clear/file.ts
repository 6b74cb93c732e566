import { clearRows } from '../../../shared/auction/bid-result';
import { explainFaults } from '../../../shared/auction/fault';
import { specify } from '../../../shared/auction/specification';
import { readHorizon } from '../../../shared/calendar/delivery';
import { readProduct } from '../../../shared/calendar/products';
import { readTime } from '../../../shared/calendar/read-time';
import {
  BID_TABLE,
  readBidTable,
  type BidTable,
  type BidTableOptions,
  type TableBid,
} from '../../../shared/formats/bids/bid-table';
import type { Choices } from '../../../shared/formats/source';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { readDirection, termsFor } from '../../../shared/rulebooks/rulebook';
import { withThousands } from '../../../shared/units/quantities';
import type { ClearedFile } from './report';
import { readTableFile } from '../read-file';

/** The flags of `tieline clear`, as typed. */
export interface ClearFlags extends Choices {
  readonly rulebook: string;
  readonly direction: string;
  readonly horizon: string;
  readonly delivery: string;
  readonly offered: string;
  readonly product?: string;
  readonly gate?: string;
  readonly json?: boolean;
}

const WHY_HOUR = 'A daily auction needs the hour of each bid, or --product if all are blocks';
const WHY_TIME = '--gate needs the time at which each bid was received';

async function readBidFile(path: string, flags: ClearFlags, options: BidTableOptions): Promise<BidTable> {
  const file = await readTableFile(path, BID_TABLE, flags);
  const table = readBidTable(file.table, options);
  return { ...table, notes: [...file.notes, ...table.notes] };
}

function unreadRowsNote(bids: readonly TableBid[]): string[] {
  const unread = bids.filter(({ faults }) => faults);
  const [first] = unread;
  if (!first?.faults) return [];
  const share = `${withThousands(unread.length)} of ${withThousands(bids.length)}`;
  return [
    `${share} rows could not be read as a bid. The first is row ${first.row}. ${explainFaults(first.faults)}`,
  ];
}

/** The flags are checked first, so that a slip in them does not wait for a long file. */
export async function clearFile(path: string, flags: ClearFlags): Promise<ClearedFile & { notes: string[] }> {
  const rulebook = readRulebook(flags.rulebook);
  const direction = readDirection(rulebook, flags.direction);
  const horizon = readHorizon(flags.horizon);
  const product = flags.product === undefined ? undefined : readProduct(flags.product);
  const specification = specify({
    terms: termsFor(rulebook, direction, horizon),
    horizon,
    delivery: flags.delivery,
    product: product ?? 'base',
    offeredMw: flags.offered.split(','),
  });
  const gate = flags.gate === undefined ? undefined : readTime(flags.gate, 'gate');

  const { bids, groups, notes } = await readBidFile(path, flags, {
    needs: {
      ...(specification.isHourly && !product && { hour: WHY_HOUR }),
      ...(gate !== undefined && { time: WHY_TIME }),
    },
    choices: flags,
    day: specification.isHourly ? specification.delivery.firstDay : undefined,
    blockProduct: specification.isHourly ? product : undefined,
  });
  return {
    rulebook: rulebook.id,
    direction,
    specification,
    bids,
    ...clearRows(specification, bids, { gate, groups }),
    notes: [...notes, ...unreadRowsNote(bids)],
  };
}
