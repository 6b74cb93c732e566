import type { Context } from './context';
import type { Queries } from './database/database';
import type { Outage } from './prisma-client/client';
import { repeat } from './repeat';

const INTERVAL_MS = 1_000;

/** A busy machine may be seconds late. A longer silence of all servers is an outage. */
const LONGEST_SILENCE_MS = 15_000;

/** A connection takes this name with its first beat, so that it shows a server that has been up since. */
const BEATING = 'tieline-heartbeat-live';

/**
 * Records that the service is up, and the outage since the last beat if there was one: after a long silence, or after
 * any in which no server stayed connected. It is one statement, so a server that freezes holds no lock.
 */
export async function beat({ databases: { heartbeat }, clock }: Context): Promise<void> {
  if (!clock.isSteady) return;
  const now = new Date(await clock.now(heartbeat));
  const longAgo = new Date(now.getTime() - LONGEST_SILENCE_MS);
  await heartbeat.$executeRaw`
    WITH outage AS (
      INSERT INTO "Outage" ("from", until)
      SELECT at, ${now} FROM "Heartbeat"
      WHERE at < ${longAgo} OR at < ${now} AND NOT EXISTS (
        SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = ${BEATING})
      ON CONFLICT DO NOTHING RETURNING 1),
    beat AS (
      INSERT INTO "Heartbeat" (at) VALUES (${now})
      ON CONFLICT (singleton) DO UPDATE SET at = greatest("Heartbeat".at, excluded.at) RETURNING 1)
    -- Counting them makes both happen before the name is taken.
    SELECT set_config('application_name', ${BEATING}, false)
    WHERE (SELECT count(*) FROM outage) + (SELECT count(*) FROM beat) > 0`;
}

/** Beats on a timer and a connection of its own, so that a stalled sweep is no outage, until the result is called. */
export async function startHeartbeat(context: Context): Promise<() => Promise<void>> {
  await beat(context);
  return repeat(INTERVAL_MS, () =>
    beat(context).catch((error: unknown) => context.log.warn({ error }, 'A heartbeat was not recorded')),
  );
}

/** The last outage that reaches into this time. Only those up to the latest beat are known. */
export function lastOutage(queries: Queries, from: number, until: number): Promise<Outage | null> {
  return queries.outage.findFirst({
    where: { until: { gt: new Date(from) }, from: { lt: new Date(until) } },
    orderBy: { until: 'desc' },
  });
}
