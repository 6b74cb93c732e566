import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { packagePath } from '../package-root';
import { sha256 } from '../sha256';
import { oneLine, StartupError } from '../startup-error';

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

interface HistoryRow {
  migration_name: string;
  checksum: string;
  finished_at: Date | null;
}

// The lock and the history table are Prisma Migrate's own, so that either can take over from the other.
export const PRISMA_MIGRATE_LOCK = 72707369;
export const HISTORY = '_prisma_migrations';
const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS ${HISTORY} (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** A table that exists only from the first step of a restore to its last. */
export const UNFINISHED_RESTORE = '_unfinished_restore';

/** Applies the migrations that the database lacks, each whole or not at all, and returns their names. */
export async function migrate(url: string, folder?: string): Promise<string[]> {
  const known = readMigrations(folder);
  const client = await connect(url);
  try {
    await checkEncoding(client);
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_MIGRATE_LOCK]);
    await refuseUnfinishedRestore(client);
    return await applyMissing(client, known);
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw new StartupError(
      `The database could not be migrated: ${oneLine(error)}. Give Tieline a database of its own, owned by its user.`,
    );
  } finally {
    // Ending the connection releases the lock and rolls back a migration that failed.
    await client.end();
  }
}

/** Call it under `PRISMA_MIGRATE_LOCK`. */
export async function applyMissing(client: pg.Client, known: readonly Migration[]): Promise<string[]> {
  await client.query(HISTORY_TABLE);
  const applied = await appliedMigrations(client, known);
  const pending = known.filter((migration) => !applied.includes(migration));
  for (const migration of pending) await apply(client, migration);
  return pending.map(({ name }) => name);
}

/** It refuses a database that has any but the known ones. */
export async function appliedMigrations(
  client: pg.Client,
  known: readonly Migration[],
): Promise<Migration[]> {
  const { rows } = await client.query<HistoryRow>(`SELECT * FROM ${HISTORY} WHERE rolled_back_at IS NULL`);
  for (const row of rows) checkApplied(row, known);
  return known.filter(({ name }) => rows.some((row) => row.migration_name === name));
}

export async function hasTable(client: pg.Client, name: string): Promise<boolean> {
  return (await client.query('SELECT WHERE to_regclass($1) IS NOT NULL', [name])).rows.length > 0;
}

export async function refuseUnfinishedRestore(client: pg.Client): Promise<void> {
  if (await hasTable(client, UNFINISHED_RESTORE))
    throw new StartupError('A restore into this database was broken off. Run "tieline restore" again.');
}

export async function connect(url: string): Promise<pg.Client> {
  try {
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
    client.on('error', () => undefined);
    await client.connect();
    return client;
  } catch (error) {
    throw new StartupError(
      `The database cannot be reached: ${oneLine(error)}. Check DATABASE_URL and that PostgreSQL is running.`,
    );
  }
}

/** In any other, a name with a letter such as č would fail only when someone first enters it. */
export async function checkEncoding(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding');
  const encoding = rows[0]?.server_encoding ?? '';
  if (encoding === 'UTF8') return;
  throw new StartupError(`The database has the encoding ${encoding}. Create one with ENCODING 'UTF8'.`);
}

export function readMigrations(folder: string = packagePath('prisma', 'migrations')): Migration[] {
  const names = fs
    .readdirSync(folder)
    .filter((name) => fs.existsSync(path.join(folder, name, 'migration.sql')));
  return names.sort().map((name) => {
    // A checkout on Windows may have changed the line ends.
    const sql = fs.readFileSync(path.join(folder, name, 'migration.sql'), 'utf8').replaceAll('\r\n', '\n');
    return { name, sql, checksum: sha256(sql) };
  });
}

function checkApplied(row: HistoryRow, known: readonly Migration[]): void {
  const name = row.migration_name;
  const migration = known.find((candidate) => candidate.name === name);
  if (!migration) {
    throw new StartupError(
      `The database comes from a newer version of Tieline (it has migration ${name}). Upgrade Tieline, or use another database.`,
    );
  }
  if (!row.finished_at) {
    throw new StartupError(`Migration ${name} was left unfinished. Settle it with "prisma migrate resolve".`);
  }
  if (row.checksum !== migration.checksum) {
    throw new StartupError(
      `Migration ${name} has changed since it was applied. Restore the file, or start on a new database or data folder.`,
    );
  }
}

async function apply(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  await client.query('BEGIN');
  await client.query(sql);
  await client.query(
    `INSERT INTO ${HISTORY} (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  );
  await client.query('COMMIT');
}
