import type { Announcer } from '../events/announcer';
import type { Keyring } from '../keys/keyring';
import type { Vault } from '../keys/vault';
import type { Clock } from './clock';
import type { Databases } from './database/database';
import type { Log } from './log';

/** What every feature is given. */
export interface Context {
  databases: Databases;
  /** Runs the transactions of submissions. */
  announcer: Announcer;
  clock: Clock;
  log: Log;
  signer: Keyring;
  vault: Vault;
  /** Where users reach the server, with no slash at the end. */
  address: string;
  /** Whether a mail server is set. */
  sendsMail: boolean;
  /** The hosts of identity providers that may be at private addresses. */
  privateProviders: readonly string[];
}
