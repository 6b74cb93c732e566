import { lock } from '../platform/database/database';
import type { Prepared, Statements } from '../platform/database/statements';

/** An event with its place in the stream. */
export interface PlacedEvent {
  id: string;
  position: number;
  companyId: string | null;
  data: unknown;
}

export const PAGE_SIZE = 500;

/**
 * Gives the committed events their places in the stream. A number drawn while writing would not do: a
 * transaction that commits late would put its event behind a place that readers have already passed.
 */
export async function positionEvents(database: Prepared): Promise<void> {
  await database.transaction('', async (transaction) => {
    await lock(transaction, 'exclusive', 'event positions');
    await transaction.$executeRaw`
      UPDATE "Event" SET position = waiting.rank + (SELECT coalesce(max(position), 0) FROM "Event")
      FROM (SELECT id, row_number() OVER (ORDER BY written) AS rank FROM "Event" WHERE position IS NULL) waiting
      WHERE "Event".position IS NULL AND "Event".id = waiting.id`;
  });
}

export async function lastPosition(statements: Statements): Promise<number> {
  const [{ last }] = await statements.$queryRaw<[{ last: number }]>`
    SELECT coalesce(max(position), 0)::float8 AS last FROM "Event"`;
  return last;
}

/** The next page of everyone's events. */
export function eventsAfter(statements: Statements, position: number): Promise<PlacedEvent[]> {
  return statements.$queryRaw<PlacedEvent[]>`
    SELECT id, position::float8, "companyId", data FROM "Event"
    WHERE position > ${position} ORDER BY "Event".position LIMIT ${PAGE_SIZE}`;
}
