import type { Clock } from './clock';
import type { Databases } from './database';
import type { Log } from './log';

/** What every feature is given. */
export interface Context {
  databases: Databases;
  clock: Clock;
  log: Log;
  /** Where users reach the server, with no slash at the end. */
  address: string;
  /** Whether a mail server is set. */
  sendsMail: boolean;
}
