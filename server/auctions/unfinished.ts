import type { Hold } from '../../shared/api/auctions';
import { auctionTitle } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import type { Prisma } from '../platform/prisma-client/client';
import { type Duty, transactionTask } from '../platform/sweeper';
import { isGateHeldByRestore } from '../restore/holds';
import { readAuction, type StoredAuction } from './auction';
import { cancel } from './cancel';
import { missedCutOff, outageDeadline } from './cut-off';
import { lockGate } from './gate';
import { currentHolds } from './hold';

async function reasonToCancel(
  queries: Queries,
  auction: StoredAuction,
  hold: Hold | undefined,
  now: number,
): Promise<string | null> {
  // After a restore only the operator can find out what had really become of it.
  if (!auction.terms.cancelsUnfinished || (await isGateHeldByRestore(queries, auction))) return null;
  const due = outageDeadline(auction);
  if (hold?.reason === 'outage' && now >= due)
    return `The service was down in the last minutes before its gate, and it was not completed by ${timeLabel(due)}.`;
  return missedCutOff(queries, auction, now);
}

/** Cancels an auction that cannot be completed in time, if its terms say so. It returns whether it did. */
export async function cancelIfUnfinished(
  transaction: Queries,
  auction: StoredAuction,
  hold: Hold | undefined,
  now: number,
): Promise<boolean> {
  const reason = await reasonToCancel(transaction, auction, hold, now);
  if (!reason) return false;
  await cancel({ transaction, auction, user: null, now }, reason);
  await notify(transaction, {
    to: [auction.officeId],
    at: now,
    auctionId: auction.id,
    kind: 'auction-cancelled',
    title: `Cancelled: ${auctionTitle(auction)}`,
    text: `${reason} So its rules cancel it, and the participants have been told.`,
  });
  return true;
}

const WAITS_FOR_OFFICE: Prisma.AuctionWhereInput = {
  OR: [{ state: 'held' }, { state: 'closed', needsApproval: true }],
  terms: { path: ['cancelsUnfinished'], equals: true },
};

export function cancelUnfinishedAuctions({ databases: { deadlines }, clock }: Context): Duty {
  async function cancelUnderLock(transaction: Queries, id: string): Promise<void> {
    await lockGate(transaction, 'exclusive', id);
    const row = await transaction.auction.findFirst({ where: { id, ...WAITS_FOR_OFFICE } });
    if (!row) return;
    const auction = readAuction(row);
    const hold = (await currentHolds(transaction, [auction])).get(id);
    await cancelIfUnfinished(transaction, auction, hold, await clock.now(transaction));
  }

  return async () => {
    const waiting = await deadlines.auction.findMany({ where: WAITS_FOR_OFFICE, select: { id: true } });
    return waiting.map(({ id }) =>
      transactionTask(deadlines, `cancel ${id} if it is unfinished`, (transaction) =>
        cancelUnderLock(transaction, id),
      ),
    );
  };
}
