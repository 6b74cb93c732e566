import type { Queries } from '../platform/database/database';
import { addTo, type Counts } from './tally';

/**
 * Reports this server's counts, if it has any news, and returns the sum of the other servers'. A report is
 * believed for a few seconds only, so that the streams of a killed server do not count for ever.
 */
export async function exchangeUsage(queries: Queries, serverId: string, own: Counts | null): Promise<Counts> {
  if (own) {
    await queries.$executeRaw`
      WITH forgotten AS (
        DELETE FROM "Usage" WHERE "reportedAt" < now() - interval '1 hour' AND "serverId" <> ${serverId}::uuid)
      INSERT INTO "Usage" VALUES (${serverId}::uuid, ${JSON.stringify(Object.fromEntries(own))}::jsonb, now())
      ON CONFLICT ("serverId") DO UPDATE SET counts = excluded.counts, "reportedAt" = excluded."reportedAt"`;
  }
  const reports = await queries.$queryRaw<{ counts: Record<string, number> }[]>`
    SELECT counts FROM "Usage" WHERE "serverId" <> ${serverId}::uuid AND "reportedAt" > now() - interval '5 seconds'`;
  const others: Counts = new Map();
  for (const { counts } of reports)
    for (const [key, count] of Object.entries(counts)) addTo(others, key, count);
  return others;
}
