import type { Clock } from './clock';
import type { Databases } from './database';
import type { Log } from './log';

/** What every feature is given. */
export interface Context {
  databases: Databases;
  clock: Clock;
  log: Log;
}
