import type { Queries } from '../platform/database';
import type { LadderVersion as LadderVersionRow, Prisma } from '../platform/prisma-client/client';
import type { LadderVersion, SignedVersion, StoredBid } from './version';

export const WITH_SENDER = { submittedBy: { select: { id: true, name: true } } } as const;

/** The bids are written only by `nextVersion` and never changed, so their shape needs no check. */
export function readVersion(row: LadderVersionRow): LadderVersion {
  return { ...row, arrival: Number(row.arrival), bids: row.bids as StoredBid[] };
}

/** The latest of a company's versions that fit. */
export async function findVersion(
  queries: Queries,
  where: Prisma.LadderVersionWhereInput & { companyId: string },
): Promise<SignedVersion | null> {
  const row = await queries.ladderVersion.findFirst({
    where,
    orderBy: { version: 'desc' },
    include: WITH_SENDER,
  });
  return row && { ...readVersion(row), submittedBy: row.submittedBy };
}

/** Draws places in the order of receipt. */
export async function drawArrivals(queries: Queries, count: number): Promise<number[]> {
  const rows = await queries.$queryRaw<{ arrival: bigint }[]>`
    SELECT nextval('"LadderVersion_arrival_seq"') AS arrival FROM generate_series(1, ${count}::int)`;
  return rows.map(({ arrival }) => Number(arrival));
}

/** By auction. */
export async function ownLatestVersions(
  queries: Queries,
  companyId: string,
  auctionIds: readonly string[],
): Promise<Map<string, { version: number; bidCount: number }>> {
  const rows = await queries.$queryRaw<{ auctionId: string; version: number; bidCount: number }[]>`
    SELECT DISTINCT ON ("auctionId") "auctionId", version, "bidCount" FROM "LadderVersion"
    WHERE "companyId" = ${companyId}::uuid AND "auctionId" = ANY(${auctionIds}::text[])
    ORDER BY "auctionId", version DESC`;
  return new Map(rows.map(({ auctionId, ...latest }) => [auctionId, latest]));
}

/** By auction, the ladders that bind: each company's latest version, unless that is a withdrawal. */
export async function arrivalsInForce(
  queries: Queries,
  auctionIds: readonly string[],
): Promise<Map<string, bigint[]>> {
  const rows = await queries.$queryRaw<{ auctionId: string; arrivals: bigint[] }[]>`
    SELECT "auctionId", array_agg(arrival) AS arrivals FROM (
      SELECT DISTINCT ON ("auctionId", "companyId") "auctionId", arrival, "bidCount" FROM "LadderVersion"
      WHERE "auctionId" = ANY(${auctionIds}::text[])
      ORDER BY "auctionId", "companyId", version DESC
    ) latest WHERE "bidCount" > 0 GROUP BY "auctionId"`;
  return new Map(rows.map(({ auctionId, arrivals }) => [auctionId, arrivals]));
}

/** The ladders that bind, in their order of receipt. */
export async function laddersInForce(queries: Queries, auctionId: string): Promise<LadderVersion[]> {
  const arrivals = (await arrivalsInForce(queries, [auctionId])).get(auctionId) ?? [];
  const rows = await queries.ladderVersion.findMany({
    where: { arrival: { in: arrivals } },
    orderBy: { arrival: 'asc' },
  });
  return rows.map(readVersion);
}

/** The companies whose ladders bind. */
export async function biddersIn(queries: Queries, auctionId: string): Promise<string[]> {
  const arrivals = (await arrivalsInForce(queries, [auctionId])).get(auctionId) ?? [];
  const rows = await queries.ladderVersion.findMany({
    where: { arrival: { in: arrivals } },
    select: { companyId: true },
  });
  return rows.map(({ companyId }) => companyId);
}

/** By auction, how many companies have bids in force that they sent online. */
export async function onlineLadderCounts(
  queries: Queries,
  auctionIds: readonly string[],
): Promise<Map<string, number>> {
  const rows = await queries.$queryRaw<{ auctionId: string; ladders: number }[]>`
    SELECT "auctionId", count(*)::int AS ladders FROM (
      SELECT DISTINCT ON ("auctionId", "companyId") "auctionId", "bidCount" FROM "LadderVersion"
      WHERE "auctionId" = ANY(${auctionIds}::text[]) AND "deliveredAt" IS NULL
      ORDER BY "auctionId", "companyId", version DESC
    ) latest WHERE "bidCount" > 0 GROUP BY "auctionId"`;
  return new Map(rows.map(({ auctionId, ladders }) => [auctionId, ladders]));
}
