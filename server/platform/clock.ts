import { at } from '../../shared/at';
import type { Queries } from './database';

export interface Clock {
  /** Milliseconds since 1970. It is read on the caller's connection, and so under the caller's locks. */
  now(queries: Queries): Promise<number>;
}

/** The one clock that all servers on a database agree on. */
export const databaseClock: Clock = {
  async now(queries) {
    const rows = await queries.$queryRaw<{ now: number }[]>`
      SELECT floor(extract(epoch FROM clock_timestamp()) * 1000)::float8 AS now`;
    return at(rows, 0).now;
  },
};

export function instantText(instant: number): string {
  return new Date(instant).toISOString();
}
