import type { User } from '../../shared/api/accounts';
import type { Result } from '../../shared/api/results';
import { specify } from '../../shared/auction/specification';
import { auctionTitle } from '../../shared/auction/title';
import { afterMaintenanceText } from '../../shared/billing/after-maintenance';
import { MINUTE_MS, timeLabel } from '../../shared/calendar/market-time';
import { priceTextToCents } from '../../shared/units/quantities';
import { euros, mwAndEnergy, priceSpan } from '../../shared/wording';
import { readAuction, type StoredAuction } from '../auctions/auction';
import { atGate } from '../auctions/closing';
import { commandAuction, type Condition } from '../auctions/command';
import { requireBeforeCutOff } from '../auctions/cut-off';
import { cameTooLate, withholdResult } from '../auctions/hold';
import { cancelIfUnfinished } from '../auctions/unfinished';
import { about, audit } from '../audit/audit';
import { tellEveryone } from '../events/events';
import type { Signer } from '../keys/signer';
import { laddersInForce } from '../ladders/store';
import { type NewNotice, notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { insertRows } from '../platform/database/insert-rows';
import type { Duty } from '../platform/sweeper';
import { grantAwards } from '../rights/awards';
import { settleResales } from '../secondary/settle-resales';
import { publicResult } from './public-result';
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

function resultNotices(auction: StoredAuction, { periods, awards }: ResultRows, at: number): NewNotice[] {
  const specification = specify(auction);
  const price = priceSpan(
    specification,
    periods.map((period) => priceTextToCents(period.price)),
  );
  const deadline = timeLabel(auction.contestUntil.getTime());
  const title = `Result: ${auctionTitle(auction)}`;
  return awards.map(({ companyId, allocatedMw, amount }) => ({
    to: [companyId],
    at,
    auctionId: auction.id,
    kind: 'result',
    title,
    text: [
      `You won ${mwAndEnergy(specification, allocatedMw)}, for ${euros(amount)} net of VAT.`,
      afterMaintenanceText(specification, auction.maintenance, periods, allocatedMw),
      `The price is ${price}. It can be contested until ${deadline}.`,
    ]
      .filter(Boolean)
      .join(' '),
  }));
}

async function publishResult(
  transaction: Queries,
  auction: StoredAuction,
  now: number,
  by: User | null,
  signer: Signer,
): Promise<void> {
  const auctionId = auction.id;
  const closing = await transaction.closing.findUniqueOrThrow({ where: { auctionId } });
  const rows = resultRows(
    { auction, ladders: atGate(closing, await laddersInForce(transaction, auctionId)) },
    now,
    signer,
  );
  await storeResults(transaction, [rows]);
  await grantAwards(transaction, [{ auction, rows }], now);
  await settleResales(
    transaction,
    auction,
    rows.periods.map(({ price }) => priceTextToCents(price)),
    now,
  );
  // A result that comes late must not eat into the time to contest it.
  const delayMs = Math.max(0, Math.floor((now - auction.resultsDueAt.getTime()) / MINUTE_MS)) * MINUTE_MS;
  const dates = {
    resultsDueAt: new Date(auction.resultsDueAt.getTime() + delayMs),
    contestUntil: new Date(auction.contestUntil.getTime() + delayMs),
  };
  if (delayMs > 0) await transaction.auction.update({ where: { id: auctionId }, data: dates });
  await audit(transaction, {
    at: now,
    by,
    action: by ? 'result.approved' : 'auction.cleared',
    ...about(auction),
  });
  await tellEveryone(transaction, { type: 'auction.cleared', auctionId });
  await notify(transaction, ...resultNotices({ ...auction, ...dates }, rows, now));
}

const IS_CLOSED: Condition = {
  statuses: ['closed'],
  rule: 'Only a result that waits for approval can be approved',
};

export function approveResult(context: Context, user: User, auctionId: string): Promise<Result> {
  return commandAuction(context, { user, auctionId, ...IS_CLOSED }, async (command) => {
    const { transaction, auction, now } = command;
    await requireBeforeCutOff(command);
    if (!auction.needsApproval)
      throw new Refusal('wrong-status', `The result of ${auctionId} publishes by itself.`);
    if (auction.state !== 'closed')
      throw new Refusal('wrong-status', 'The gate is just being closed. Try again.');
    await publishResult(transaction, auction, now, user, context.signer);
    return publicResult(transaction, { ...auction, state: 'cleared' });
  });
}

async function clearAuction({ databases, clock, signer }: Context, id: string): Promise<void> {
  await databases.gates.$transaction(async (transaction) => {
    const claimed = await transaction.$queryRaw<unknown[]>`
      SELECT id FROM "Auction" WHERE id = ${id} AND state = 'closed' FOR NO KEY UPDATE SKIP LOCKED`;
    if (claimed.length === 0) return;
    const auction = readAuction(await transaction.auction.findUniqueOrThrow({ where: { id } }));
    // Another server may have left it to the operator meanwhile.
    if (auction.needsApproval) return;
    const now = await clock.now(transaction);
    const missed = await cameTooLate(transaction, auction, clock, now);
    if (!missed) await publishResult(transaction, auction, now, null, signer);
    else if (!(await cancelIfUnfinished(transaction, auction, undefined, now)))
      await withholdResult(transaction, auction, missed, now);
  });
}

export function clearClosedAuctions(context: Context): Duty {
  return async () => {
    const closed = await context.databases.gates.auction.findMany({
      where: { state: 'closed', needsApproval: false },
      orderBy: { closesAt: 'asc' },
      select: { id: true },
    });
    return closed.map(({ id }) => ({ name: `clear ${id}`, run: () => clearAuction(context, id) }));
  };
}
