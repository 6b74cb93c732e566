import type { Queries } from '../platform/database/database';
import { Prisma } from '../platform/prisma-client/client';

export interface Due {
  standingId: string;
  companyId: string;
  auctionId: string;
}

// Other duties wait for this one, so a great many openings at once are spread over several.
const MOST_IN_A_SWEEP = 60;

/**
 * The pairs of a standing ladder and an opened auction that are still to be settled: the company has never had a
 * ladder there, and has not been told why none was placed, unless that was an offer which has changed since.
 * The nearest gate comes first. Within it a draw decides, since the earlier time stamp wins at an equal price.
 */
function findDue(queries: Queries, now: number, among: Prisma.Sql): Promise<Due[]> {
  return queries.$queryRaw<Due[]>`
    SELECT standing.id AS "standingId", standing."companyId", auction.id AS "auctionId"
    FROM "Auction" auction JOIN "StandingLadder" standing USING (direction, horizon, product)
    WHERE ${among} AND auction.state IN ('published', 'held', 'closed', 'cleared')
      AND auction."opensAt" <= ${new Date(now)}
      AND auction."opensAt" > standing.since AND auction."closesAt" > standing."setAt"
      AND NOT EXISTS (
        SELECT FROM "Placement" WHERE "auctionId" = auction.id AND "companyId" = standing."companyId"
          AND (cardinality("refusedOffer") = 0 OR "refusedOffer" = auction."offeredMw"))
      AND NOT EXISTS (
        SELECT FROM "LadderVersion" WHERE "auctionId" = auction.id AND "companyId" = standing."companyId")
    ORDER BY auction."closesAt", random() LIMIT ${MOST_IN_A_SWEEP}`;
}

export function dueWithGateAfter(queries: Queries, now: number, after: number): Promise<Due[]> {
  return findDue(queries, now, Prisma.sql`auction."closesAt" > ${new Date(after)}`);
}

export async function isStillDue(queries: Queries, now: number, due: Due): Promise<boolean> {
  const pair = Prisma.sql`standing.id = ${due.standingId}::uuid AND auction.id = ${due.auctionId}`;
  return (await findDue(queries, now, pair)).length > 0;
}
