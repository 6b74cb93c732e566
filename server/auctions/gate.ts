import { isLate } from '../../shared/auction/bid-rules';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database';
import type { Duty } from '../platform/sweeper';
import { readAuction, waitsAtGate } from './auction';
import { closeAuction, holdAuction } from './closing';

/**
 * A submission holds this lock shared while it reads the clock and stores its ladder, and closing holds it
 * exclusively. So a ladder is either committed before the auction closes, or it finds the gate shut.
 */
export function lockGate(
  transaction: Queries,
  mode: 'shared' | 'exclusive',
  auctionId: string,
): Promise<void> {
  return lock(transaction, mode, `gate ${auctionId}`);
}

/** Clearing is left to a transaction of its own, so that late submissions do not wait for it. */
async function closeGate({ databases, clock }: Context, id: string): Promise<void> {
  await databases.deadlines.$transaction(async (transaction) => {
    // A server that froze in mid-submission must not stall the sweep. This gate is then tried again.
    await transaction.$executeRaw`SET LOCAL lock_timeout = '3s'`;
    await lockGate(transaction, 'exclusive', id);
    const now = await clock.now(transaction);
    const auction = readAuction(await transaction.auction.findUniqueOrThrow({ where: { id } }));
    if (auction.state !== 'published' || !isLate(now, auction.closesAt.getTime())) return;
    await (waitsAtGate(auction)
      ? holdAuction(transaction, auction, now)
      : closeAuction(transaction, auction, now, null));
  });
}

export function closeDueGates(context: Context): Duty {
  const { deadlines } = context.databases;
  return async () => {
    const due = await deadlines.auction.findMany({
      where: { state: 'published', closesAt: { lte: new Date(await context.clock.now(deadlines)) } },
      orderBy: { closesAt: 'asc' },
      select: { id: true },
    });
    return due.map(({ id }) => ({ name: `close ${id}`, run: () => closeGate(context, id) }));
  };
}
