import type { Queries } from '../platform/database/database';
import { type LadderVersion as LadderVersionRow, Prisma } from '../platform/prisma-client/client';
import { type AsJson, jsonReader, type Statements } from '../platform/database/statements';
import type { LadderVersion, VersionWithSender, StoredBid } from './version';

export const WITH_SENDER = { submittedBy: { select: { id: true, name: true } } } as const;

type VersionRow = Omit<LadderVersionRow, 'arrival'> & { arrival: bigint | number };
export type VersionJson = AsJson<VersionRow> & Pick<VersionWithSender, 'submittedBy'>;

/** The bids are written only by `nextVersion` and never changed, so their shape needs no check. */
export function readVersion(row: VersionRow): LadderVersion {
  return { ...row, arrival: Number(row.arrival), bids: row.bids as StoredBid[] };
}

/** The latest of a company's versions that fit. */
export async function findVersion(
  queries: Queries,
  where: Prisma.LadderVersionWhereInput & { companyId: string },
): Promise<VersionWithSender | null> {
  const row = await queries.ladderVersion.findFirst({
    where,
    orderBy: { version: 'desc' },
    include: WITH_SENDER,
  });
  return row && { ...readVersion(row), submittedBy: row.submittedBy };
}

/** The same, as a part of a statement. */
export function latestVersionJson(companyId: string, condition: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`(SELECT to_json(latest) FROM (
    SELECT *, (SELECT json_build_object('id', id, 'name', name) FROM "User" WHERE id = "submittedById") AS "submittedBy"
    FROM "LadderVersion" WHERE "companyId" = ${companyId}::uuid AND ${condition} ORDER BY version DESC LIMIT 1
  ) latest)`;
}

const rowOf = jsonReader<VersionRow>({ receivedAt: true, deliveredAt: true });

export function readVersionWithSender(json: VersionJson | null): VersionWithSender | null {
  return json && { ...readVersion(rowOf(json)), submittedBy: json.submittedBy };
}

export async function latestVersion(
  statements: Statements,
  companyId: string,
  auctionId: string,
): Promise<VersionWithSender | null> {
  const [{ latest }] = await statements.$queryRaw<[{ latest: VersionJson | null }]>`
    SELECT ${latestVersionJson(companyId, Prisma.sql`"auctionId" = ${auctionId}`)} AS latest`;
  return readVersionWithSender(latest);
}

/** Draws a place in the order of receipt. */
export const NEXT_ARRIVAL: Prisma.Sql = Prisma.sql`nextval('"LadderVersion_arrival_seq"')::float8`;

export async function drawArrivals(queries: Queries, count: number): Promise<number[]> {
  const rows = await queries.$queryRaw<{ arrival: number }[]>`
    SELECT ${NEXT_ARRIVAL} AS arrival FROM generate_series(1, ${count}::int)`;
  return rows.map(({ arrival }) => arrival);
}

/** By auction. */
export async function ownLatestVersions(
  queries: Statements,
  companyId: string,
  auctionIds: readonly string[],
): Promise<Map<string, { version: number; bidCount: number }>> {
  const rows = await queries.$queryRaw<{ auctionId: string; version: number; bidCount: number }[]>`
    SELECT DISTINCT ON ("auctionId") "auctionId", version, "bidCount" FROM "LadderVersion"
    WHERE "companyId" = ${companyId}::uuid AND "auctionId" = ANY(${auctionIds}::text[])
    ORDER BY "auctionId", version DESC`;
  return new Map(rows.map(({ auctionId, ...latest }) => [auctionId, latest]));
}

/** The ladders that bind: each company's latest version, unless that is a withdrawal. */
function inForce(auctionIds: readonly string[]): Prisma.Sql {
  return Prisma.sql`SELECT * FROM (
    SELECT DISTINCT ON ("auctionId", "companyId") "auctionId", "companyId", arrival, "bidCount" FROM "LadderVersion"
    WHERE "auctionId" = ANY(${auctionIds}::text[])
    ORDER BY "auctionId", "companyId", version DESC
  ) latest WHERE "bidCount" > 0`;
}

/** By auction. */
export async function arrivalsInForce(
  queries: Queries,
  auctionIds: readonly string[],
): Promise<Map<string, bigint[]>> {
  const rows = await queries.$queryRaw<{ auctionId: string; arrivals: bigint[] }[]>`
    SELECT "auctionId", array_agg(arrival) AS arrivals FROM (${inForce(auctionIds)}) binding GROUP BY "auctionId"`;
  return new Map(rows.map(({ auctionId, arrivals }) => [auctionId, arrivals]));
}

// What is read is copied several times on its way, so a long book comes in parts.
const LADDERS_AT_ONCE = 50;

/** The ladders that bind, in their order of receipt. Call it once the gate is closed, or under its lock. */
export async function laddersInForce(statements: Statements, auctionId: string): Promise<LadderVersion[]> {
  const ladders: LadderVersion[] = [];
  for (;;) {
    // As text, which Prisma does not look into.
    const rows = await statements.$queryRaw<{ json: string }[]>`
      SELECT to_json(ladder)::text AS json FROM "LadderVersion" ladder WHERE arrival IN (
        SELECT arrival FROM (${inForce([auctionId])}) binding
        WHERE arrival > ${ladders.at(-1)?.arrival ?? -1} ORDER BY arrival LIMIT ${LADDERS_AT_ONCE}
      ) ORDER BY arrival`;
    ladders.push(...rows.map(({ json }) => readVersion(rowOf(JSON.parse(json) as AsJson<VersionRow>))));
    if (rows.length < LADDERS_AT_ONCE) return ladders;
  }
}

/** The companies whose ladders bind. */
export async function biddersIn(queries: Queries, auctionId: string): Promise<string[]> {
  const rows = await queries.$queryRaw<
    { companyId: string }[]
  >`SELECT "companyId" FROM (${inForce([auctionId])}) binding`;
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
