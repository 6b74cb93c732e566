import { coalesce } from '../platform/coalesce';
import type { Log } from '../platform/log';
import type { Prepared, Statements } from '../platform/database/statements';
import { EVENTS_CHANNEL } from './events';

/**
 * PostgreSQL commits transactions that notify one at a time, each with its own wait for the disk. So submissions
 * store their events without a notification, and one follows for many of them. Should the server die in between,
 * the next notification or heartbeat brings the events.
 */
export interface Announcer {
  transaction<Outcome>(work: (transaction: Statements) => Promise<Outcome>): Promise<Outcome>;
  /** Resolves once nothing waits to be announced. */
  stop(): Promise<void>;
}

const REST_MS = 50;

export function startAnnouncer(database: Prepared, log: Log): Announcer {
  let latest = Promise.resolve();
  const announce = coalesce(
    async () => {
      await database.$executeRaw`SELECT pg_notify(${EVENTS_CHANNEL}, '')`.catch((error: unknown) =>
        log.warn({ error }, 'New events could not be announced'),
      );
    },
    () => REST_MS,
  );
  return {
    async transaction(work) {
      // The trigger on the table of events looks for this setting.
      const outcome = await database.transaction(`SET LOCAL tieline.announces = 'later'`, work);
      latest = announce();
      return outcome;
    },
    stop: () => latest,
  };
}
