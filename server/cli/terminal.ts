// What the commands that change a server's database have in common.
import { InputError } from '../../shared/input-error';
import type { Terminal } from '../accounts/host-commands';
import { databaseClock } from '../platform/clock';
import { openDatabases } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { claimDatabase } from '../platform/database/installation';
import { createLog } from '../platform/log';
import { migrate } from '../platform/database/migrations';
import { hasEmbeddedPostgres, joinEmbeddedPostgres } from '../platform/postgres/embedded';
import type { Settings } from '../platform/settings/settings';
import { StartupError } from '../platform/startup-error';

/** One transaction on a real server's database, whether or not that server is running. */
export async function atTerminal<Reply>(
  settings: Settings,
  work: (terminal: Terminal) => Promise<Reply>,
): Promise<Reply> {
  const postgres = settings.databaseUrl
    ? { url: settings.databaseUrl, stop: () => Promise.resolve() }
    : await joinEmbeddedPostgres(settings.dataDir);
  const databases = openDatabases(postgres.url, createLog('silent'));
  try {
    await migrate(postgres.url);
    await claimDatabase(databases.general, 'server');
    return await databases.general.$transaction(async (transaction) => {
      const lastAddress = (await transaction.serverAddress.findFirst())?.url;
      const address = settings.publicUrl ?? lastAddress ?? `http://localhost:${settings.port}`;
      return work({ transaction, address, now: await databaseClock.now(transaction) });
    });
  } finally {
    await databases.close();
    await postgres.stop();
  }
}

export async function explained(command: () => Promise<void>): Promise<void> {
  try {
    await command();
  } catch (error) {
    if (error instanceof InputError) throw new StartupError(`--${error.field}: ${error.message}.`, 2);
    throw error instanceof Refusal ? new StartupError(error.message) : error;
  }
}

export function requireDatabase(settings: Settings): void {
  if (!settings.databaseUrl && !hasEmbeddedPostgres(settings.dataDir)) {
    throw new StartupError(
      `--data-dir: ${settings.dataDir} holds no database. Give the server's folder, or DATABASE_URL.`,
      2,
    );
  }
}
