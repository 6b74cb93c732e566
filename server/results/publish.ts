import { readAuction } from '../auctions/auction';
import { audit } from '../audit/audit';
import { relatedGroups } from '../companies/companies';
import { tellEveryone } from '../events/events';
import { arrivalsInForce, readVersion } from '../ladders/store';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database';
import { insertRows } from '../platform/insert-rows';
import type { Duty } from '../platform/sweeper';
import { type ResultRows, resultRows } from './result-rows';

export async function storeResults(transaction: Queries, results: readonly ResultRows[]): Promise<void> {
  await insertRows(
    transaction,
    'Result',
    results.map(({ result }) => result),
  );
  await insertRows(
    transaction,
    'ResultPeriod',
    results.flatMap(({ periods }) => periods),
  );
  await insertRows(
    transaction,
    'Award',
    results.flatMap(({ awards }) => awards),
  );
  await transaction.auction.updateMany({
    where: { id: { in: results.map(({ result }) => result.auctionId) } },
    data: { state: 'cleared' },
  });
}

async function clearAuction({ databases, clock }: Context, id: string): Promise<void> {
  await databases.deadlines.$transaction(async (transaction) => {
    const claimed = await transaction.$queryRaw<unknown[]>`
      SELECT id FROM "Auction" WHERE id = ${id} AND state = 'closed' FOR NO KEY UPDATE SKIP LOCKED`;
    if (claimed.length === 0) return;

    const auction = readAuction(await transaction.auction.findUniqueOrThrow({ where: { id } }));
    const arrivals = (await arrivalsInForce(transaction, [id])).get(id) ?? [];
    const ladders = await transaction.ladderVersion.findMany({ where: { arrival: { in: arrivals } } });
    const groups = await relatedGroups(transaction);
    const now = await clock.now(transaction);
    await storeResults(transaction, [
      resultRows({ auction, ladders: ladders.map(readVersion), groups }, now),
    ]);
    await audit(transaction, { at: now, by: null, action: 'auction.cleared', subject: id });
    await tellEveryone(transaction, { type: 'auction.cleared', auctionId: id });
  });
}

export function clearClosedAuctions(context: Context): Duty {
  return async () => {
    const closed = await context.databases.deadlines.auction.findMany({
      where: { state: 'closed' },
      orderBy: { closesAt: 'asc' },
      select: { id: true },
    });
    return closed.map(({ id }) => ({ name: `clear ${id}`, run: () => clearAuction(context, id) }));
  };
}
