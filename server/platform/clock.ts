import { at } from '../../shared/at';
import type { Queries } from './database';

export interface Clock {
  /** Milliseconds since 1970. It is read on the caller's connection, and so under the caller's locks. */
  now(queries: Queries): Promise<number>;
  /** Whether nobody moves it. Only then does time that passed unseen mean that the service was down. */
  isSteady?: boolean;
}

/** The one clock that all servers on a database agree on. */
export const databaseClock: Clock = {
  isSteady: true,
  async now(queries) {
    const rows = await queries.$queryRaw<{ now: number }[]>`
      SELECT floor(extract(epoch FROM clock_timestamp()) * 1000)::float8 AS now`;
    return at(rows, 0).now;
  },
};

export function instantText(instant: number): string {
  return new Date(instant).toISOString();
}
