import { randomUUID } from 'node:crypto';
import type { ServerEvent } from '../../shared/api/events';
import type { Queries } from '../platform/database/database';
import { insertRows } from '../platform/database/insert-rows';
import type { Prisma } from '../platform/prisma-client/client';
import { insertion } from '../platform/database/statements';

type StoredEvent = Exclude<ServerEvent, { type: 'clock' }>;
type CompanyEvent = Extract<StoredEvent, { type: 'ladder.changed' }>;
export type PublicEvent = Exclude<StoredEvent, CompanyEvent>;

/** A trigger on the table of events notifies this channel. */
export const EVENTS_CHANNEL = 'tieline_events';
export const SESSION_ENDS_CHANNEL = 'tieline_session_ends';

/** Call these in the transaction of the change that they tell of. */
export async function tellEveryone(transaction: Queries, ...events: PublicEvent[]): Promise<void> {
  await insertRows(
    transaction,
    'Event',
    events.map((data) => ({ id: randomUUID(), data })),
  );
}

export async function tellCompany(
  transaction: Queries,
  companyId: string,
  data: CompanyEvent,
): Promise<void> {
  await transaction.$executeRaw`${tellingCompany(companyId, data)}`;
}

/** The same, as a part of the statement that it tells of. */
export function tellingCompany(companyId: string, data: CompanyEvent): Prisma.Sql {
  return insertion('Event', { id: randomUUID(), companyId, data });
}

/** Makes these companies' panes fetch again all that they keep under this topic. */
export async function tellCompanies(
  transaction: Queries,
  companyIds: readonly string[],
  topic: string,
): Promise<void> {
  const data = { type: 'changed', topic } satisfies StoredEvent;
  await insertRows(
    transaction,
    'Event',
    companyIds.map((companyId) => ({ id: randomUUID(), companyId, data })),
  );
}

export async function announceSessionEnd(transaction: Queries, tokenHash: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_notify(${SESSION_ENDS_CHANNEL}, ${tokenHash})`;
}
