import { at } from '../../shared/at';
import { Prisma } from './prisma-client/client';
import type { Statements } from './database/statements';

export interface Clock {
  /** Milliseconds since 1970. It is read on the caller's connection, and so under the caller's locks. */
  now(statements: Statements): Promise<number>;
  /** The same as an expression, if it is the database that keeps the time. */
  sql?: Prisma.Sql;
  /** Whether nobody moves it. Only then does time that passed unseen mean that the service was down. */
  isSteady?: boolean;
}

const NOW = Prisma.sql`floor(extract(epoch FROM clock_timestamp()) * 1000)::float8`;

/** The one clock that all servers on a database agree on. */
export const databaseClock: Clock = {
  isSteady: true,
  sql: NOW,
  now: async (statements) => at(await statements.$queryRaw<{ now: number }[]>`SELECT ${NOW} AS now`, 0).now,
};

/** The time for use inside a statement, which saves asking the database for it first. */
export async function clockSql(clock: Clock, statements: Statements): Promise<Prisma.Sql> {
  return clock.sql ?? Prisma.sql`${await clock.now(statements)}::float8`;
}

export function instantText(instant: number): string {
  return new Date(instant).toISOString();
}
