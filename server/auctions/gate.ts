import { audit } from '../audit/audit';
import { tellEveryone } from '../events/events';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database';
import type { Duty } from '../platform/sweeper';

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
    const { count } = await transaction.auction.updateMany({
      where: { id, state: 'published', closesAt: { lte: new Date(now) } },
      data: { state: 'closed' },
    });
    if (count === 0) return;
    await audit(transaction, { at: now, by: null, action: 'auction.closed', subject: id });
    await tellEveryone(transaction, { type: 'auction.closed', auctionId: id });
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
