import type pg from 'pg';
import { openDatabases } from '../platform/database/database';
import { createLog } from '../platform/log';
import {
  applyMissing,
  checkEncoding,
  hasTable,
  type Migration,
  PRISMA_MIGRATE_LOCK,
  readMigrations,
  UNFINISHED_RESTORE,
} from '../platform/database/migrations';
import { databaseClock } from '../platform/clock';
import { oneLine, StartupError } from '../platform/startup-error';
import { type Discarded, recordRestore } from '../restore/record';
import { connectForCopy, listObjects } from './catalogue';
import type { Contents } from './format';
import { load } from './load';
import { BackupReader, newerBackup } from './reader';

export interface RestoreOptions {
  /** No server has run on the old database since the backup began. */
  nothingLost?: boolean;
  migrations?: readonly Migration[];
  /** By default the database's own time. */
  now?: number;
}

export interface Restored {
  /** The migrations that the backup lacked. */
  migrated: string[];
  /** Tables that no migration makes. */
  leftOut: string[];
  discarded: Discarded;
}

/** The migrations that make the backup's tables. It refuses a backup that has any other. */
export function migrationsOf(
  contents: Contents,
  known: readonly Migration[] = readMigrations(),
): Migration[] {
  return contents.migrations.map(({ name, checksum }) => {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) throw newerBackup(`${contents.tielineVersion}, with migration ${name}`);
    if (migration.checksum === checksum) return migration;
    throw new StartupError(
      `Migration ${name} has changed since the backup was made. Restore it with Tieline ${contents.tielineVersion} as released.`,
    );
  });
}

/** The mark shows that the database was empty when a restore began, and that no server has run on it since. */
async function undoUnfinished(client: pg.Client): Promise<void> {
  if (!(await hasTable(client, UNFINISHED_RESTORE))) return;
  const objects = await listObjects(client);
  await client.query(objects.map(({ kind, name }) => `DROP ${kind} IF EXISTS ${name} CASCADE`).join(';'));
}

async function markIfEmpty(client: pg.Client): Promise<void> {
  await undoUnfinished(client);
  const objects = await listObjects(client);
  if (objects.length > 0) {
    throw new StartupError(
      'The database is not empty, and a restore overwrites nothing. Give a new database in DATABASE_URL, or a new folder with --data-dir, and start no server on it first.',
    );
  }
  await client.query(`CREATE TABLE ${UNFINISHED_RESTORE} ()`);
}

async function finish(url: string, contents: Contents, options: RestoreOptions): Promise<Discarded> {
  const databases = openDatabases(url, createLog('silent'));
  try {
    return await databases.general.$transaction(async (transaction) => {
      await transaction.$executeRawUnsafe(`DROP TABLE ${UNFINISHED_RESTORE}`);
      return recordRestore(transaction, {
        backupTakenAt: Date.parse(contents.takenAt),
        now: options.now ?? (await databaseClock.now(transaction)),
        nothingLost: options.nothingLost ?? false,
      });
    });
  } finally {
    await databases.close();
  }
}

/** On a new connection, since the restore's own may be lost, or stuck in a COPY. */
async function cleanUp(url: string): Promise<void> {
  const client = await connectForCopy(url);
  try {
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_MIGRATE_LOCK]);
    await undoUnfinished(client);
  } finally {
    await client.end();
  }
}

/**
 * All or nothing, though not one transaction: PostgreSQL cannot use a value that a migration has added to an enum
 * before that is committed. So the database is marked from the first step to the last, and no server starts on it.
 */
export async function restore(url: string, file: string, options: RestoreOptions = {}): Promise<Restored> {
  const known = options.migrations ?? readMigrations();
  const client = await connectForCopy(url);
  const reader = new BackupReader(file);
  try {
    const contents = await reader.contents();
    const original = migrationsOf(contents, known);
    await checkEncoding(client);
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_MIGRATE_LOCK]);
    await markIfEmpty(client);
    await applyMissing(client, original);
    const leftOut = await load(client, reader, contents);
    const migrated = await applyMissing(client, known);
    return { migrated, leftOut, discarded: await finish(url, contents, options) };
  } catch (error) {
    client.connection.stream.destroy();
    // If this fails too, the mark stays, and the next restore does it.
    await cleanUp(url).catch(() => undefined);
    if (error instanceof StartupError) throw error;
    throw new StartupError(`Nothing was restored: ${oneLine(error)}.`);
  } finally {
    reader.close();
    await client.end();
  }
}
