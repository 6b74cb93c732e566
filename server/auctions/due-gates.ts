import { isLate } from '../../shared/auction/bid-rules';
import { groupBy } from '../../shared/group-by';
import { creditTermsOf } from '../cover/credit';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { beat } from '../platform/heartbeat';
import { type Duty, transactionTask } from '../platform/sweeper';
import { readAuction, type StoredAuction } from './auction';
import { closeAuctions } from './closing';
import { lockGate } from './gate';
import { findHold, holdAuction } from './hold';
import { cancelIfUnfinished } from './unfinished';

/** Clearing is left to a transaction of its own, so that late submissions do not wait for it. */
async function closeGates(transaction: Queries, { clock }: Context, ids: readonly string[]): Promise<void> {
  for (const id of ids) await lockGate(transaction, 'exclusive', id);
  const now = await clock.now(transaction);
  const closing: StoredAuction[] = [];
  for (const id of ids) {
    const auction = readAuction(await transaction.auction.findUniqueOrThrow({ where: { id } }));
    if (auction.state !== 'published' || !isLate(now, auction.closesAt.getTime())) continue;
    const hold = await findHold(transaction, auction, clock, now);
    if (!hold) closing.push(auction);
    else if (!(await cancelIfUnfinished(transaction, auction, hold, now)))
      await holdAuction(transaction, auction, hold, now);
  }
  await closeAuctions(transaction, closing, now, null);
}

export function closeDueGates(context: Context): Duty {
  const database = context.databases.gates;
  return async () => {
    const due = await database.auction.findMany({
      where: { state: 'published', closesAt: { lte: new Date(await context.clock.now(database)) } },
      orderBy: [{ closesAt: 'asc' }, { id: 'asc' }],
      select: { id: true, rulebook: true, officeId: true, closesAt: true },
    });
    // An outage that has just ended must be on record before any gate is judged.
    if (due.length > 0) await beat(context);
    // Auctions that share a gate and a credit limit close in one transaction.
    const gates = groupBy(due, (auction) =>
      creditTermsOf(auction) ? `${auction.officeId} ${auction.closesAt.getTime()}` : auction.id,
    );
    return [...gates.values()].map((auctions) => {
      const ids = auctions.map(({ id }) => id);
      // A server that froze in mid-submission must not stall the sweep. This gate is then tried again.
      return transactionTask(database, `close ${ids.join(', ')}`, (transaction) =>
        closeGates(transaction, context, ids),
      );
    });
  };
}
