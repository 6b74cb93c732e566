import type { User } from '../../shared/api/accounts';
import { type Ceiling, ceilingFor } from '../../shared/guards/limits';
import { auctionJson, type AuctionJson, requireVisible, type StoredAuction } from '../auctions/auction';
import { gateLock, lockGate } from '../auctions/gate';
import { type LimitRow, limitsJson, readLimits } from '../guards/limits';
import { type AdmissionRow, admissionsJson } from '../participants/bidders';
import { type Clock, clockSql } from '../platform/clock';
import { locking } from '../platform/database/database';
import { Prisma } from '../platform/prisma-client/client';
import type { Statements } from '../platform/database/statements';
import { latestVersionJson, NEXT_ARRIVAL, readVersionWithSender, type VersionJson } from './store';
import type { VersionWithSender } from './version';

interface Sender {
  user: User;
  companyId: string;
  auctionId: string;
  idempotencyKey: string;
}

/** Takes a submission's locks, and reads the clock under the gate's. */
export async function takeTurn(
  transaction: Statements,
  clock: Clock,
  { companyId, auctionId, idempotencyKey }: Sender,
): Promise<{ receivedAt: number; arrival: number }> {
  // A clock that is not the database's is read before the statement, so it needs the lock by then.
  if (!clock.sql) await lockGate(transaction, 'shared', auctionId);
  // Each step reads from the one before, which fixes their order. So no two submissions wait for each other.
  const [turn] = await transaction.$queryRaw<[{ receivedAt: number; arrival: number }]>`
    WITH gate AS MATERIALIZED (SELECT ${locking('shared', gateLock(auctionId))}),
      clock AS MATERIALIZED (SELECT ${await clockSql(clock, transaction)} AS now FROM gate),
      key AS MATERIALIZED (SELECT now, ${locking('exclusive', `key ${companyId} ${idempotencyKey}`)} FROM clock),
      ladder AS MATERIALIZED (SELECT now, ${locking('exclusive', `ladder ${companyId} ${auctionId}`)} FROM key)
    SELECT now AS "receivedAt", ${NEXT_ARRIVAL} AS arrival FROM ladder`;
  return turn;
}

/** All that a submission is judged by, but for cover. */
export interface Situation {
  auction: StoredAuction;
  /** What was stored under the same key. */
  earlier: VersionWithSender | null;
  previous: VersionWithSender | null;
  admissions: AdmissionRow[];
  ceiling: Ceiling;
}

interface SituationRow extends Record<'earlier' | 'previous', VersionJson | null> {
  auction: AuctionJson | null;
  admissions: AdmissionRow[];
  limits: LimitRow[];
}

/** Not in the statement that takes the locks: that sees nothing of what was committed while it waited. */
export async function readSituation(
  transaction: Statements,
  { user, companyId, auctionId, idempotencyKey }: Sender,
): Promise<Situation> {
  const borderId = Prisma.sql`(SELECT "borderId" FROM "Auction" WHERE id = ${auctionId})`;
  const [row] = await transaction.$queryRaw<[SituationRow]>`
    SELECT ${auctionJson(auctionId)} AS auction,
      ${latestVersionJson(companyId, Prisma.sql`"idempotencyKey" = ${idempotencyKey}`)} AS earlier,
      ${latestVersionJson(companyId, Prisma.sql`"auctionId" = ${auctionId}`)} AS previous,
      ${admissionsJson(borderId, Prisma.sql`${companyId}::uuid`)} AS admissions,
      ${limitsJson(companyId)} AS limits`;
  const auction = requireVisible(row.auction, auctionId, user);
  return {
    auction,
    earlier: readVersionWithSender(row.earlier),
    previous: readVersionWithSender(row.previous),
    admissions: row.admissions,
    ceiling: ceilingFor(readLimits(row.limits), auction),
  };
}
