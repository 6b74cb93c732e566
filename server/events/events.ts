import type { ServerEvent } from '../../shared/api/events';
import { type Database, lock, type Queries } from '../platform/database';

type StoredEvent = Exclude<ServerEvent, { type: 'clock' }>;
type CompanyEvent = Extract<StoredEvent, { type: 'ladder.changed' }>;
export type PublicEvent = Exclude<StoredEvent, CompanyEvent>;

/** A trigger on the table of events notifies this channel. */
export const EVENTS_CHANNEL = 'tieline_events';
export const SESSION_ENDS_CHANNEL = 'tieline_session_ends';

/** Call these in the transaction of the change that they tell of. */
export async function tellEveryone(transaction: Queries, ...events: PublicEvent[]): Promise<void> {
  await transaction.event.createMany({ data: events.map((data) => ({ data })) });
}

export async function tellCompany(
  transaction: Queries,
  companyId: string,
  data: CompanyEvent,
): Promise<void> {
  await transaction.event.createMany({ data: [{ companyId, data }] });
}

/** Makes these companies' panes fetch again all that they keep under this topic. */
export async function tellCompanies(
  transaction: Queries,
  companyIds: readonly string[],
  topic: string,
): Promise<void> {
  const data = { type: 'changed', topic } satisfies StoredEvent;
  await transaction.event.createMany({ data: companyIds.map((companyId) => ({ companyId, data })) });
}

export async function announceSessionEnd(transaction: Queries, tokenHash: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_notify(${SESSION_ENDS_CHANNEL}, ${tokenHash})`;
}

/**
 * Gives the committed events their places in the stream. A number drawn while writing would not do: a
 * transaction that commits late would put its event behind a place that readers have already passed.
 */
export async function positionEvents(database: Database): Promise<void> {
  await database.$transaction(async (transaction) => {
    await lock(transaction, 'exclusive', 'event positions');
    await transaction.$executeRaw`
      UPDATE "Event" SET position = waiting.rank + (SELECT coalesce(max(position), 0) FROM "Event")
      FROM (SELECT id, row_number() OVER (ORDER BY written) AS rank FROM "Event" WHERE position IS NULL) waiting
      WHERE "Event".id = waiting.id`;
  });
}
