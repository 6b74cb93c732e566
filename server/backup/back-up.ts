import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { at } from '../../shared/at';
import {
  appliedMigrations,
  hasTable,
  HISTORY,
  type Migration,
  PRISMA_MIGRATE_LOCK,
  readMigrations,
  refuseUnfinishedRestore,
} from '../platform/database/migrations';
import { packageVersion } from '../platform/package-root';
import { oneLine, StartupError } from '../platform/startup-error';
import { connectForCopy, listSequences, listTables, quoted, withColumns } from './catalogue';
import { type Contents, END_OF_TABLE, FORMAT, SIGNATURE } from './format';
import { checkBackup, type Summary } from './reader';

export interface BackupOptions {
  migrations?: readonly Migration[];
  /** By default the database's own time. */
  now?: number;
  signal?: AbortSignal;
}

/** Begins the transaction whose one snapshot the whole backup shows. */
async function takeSnapshot(client: pg.Client, options: BackupOptions): Promise<Contents> {
  // Only until the tables are locked: no migration slips in between, and yet servers can start during a backup.
  await client.query('SELECT pg_advisory_lock_shared($1)', [PRISMA_MIGRATE_LOCK]);
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const { now } = at((await client.query<{ now: Date }>('SELECT now()')).rows, 0);
  await refuseUnfinishedRestore(client);
  if (!(await hasTable(client, HISTORY)))
    throw new StartupError('This database holds no Tieline data. Check DATABASE_URL or --data-dir.');
  const applied = await appliedMigrations(client, options.migrations ?? readMigrations());
  const tables = await listTables(client);
  await client.query(`LOCK ${tables.map(({ name }) => quoted(name)).join(', ')} IN ACCESS SHARE MODE`);
  await client.query('SELECT pg_advisory_unlock_shared($1)', [PRISMA_MIGRATE_LOCK]);
  return {
    tielineVersion: packageVersion(),
    takenAt: new Date(options.now ?? now).toISOString(),
    migrations: applied.map(({ name, checksum }) => ({ name, checksum })),
    tables,
    // Sequences know no snapshot. Read after it, each is at least as far as any row in it.
    sequences: await listSequences(client),
  };
}

async function* lines(client: pg.Client, contents: Contents): AsyncGenerator<Buffer | string> {
  yield `${SIGNATURE}${FORMAT}\n${JSON.stringify(contents)}\n`;
  for (const table of contents.tables) {
    yield* client.query(copyStreams.to(`COPY ${withColumns(table)} TO STDOUT`)) as AsyncIterable<Buffer>;
    yield END_OF_TABLE;
  }
}

async function* withChecksum(parts: AsyncIterable<Buffer | string>): AsyncGenerator<Buffer | string> {
  const hash = createHash('sha256');
  for await (const part of parts) {
    hash.update(part);
    yield part;
  }
  yield `${hash.digest('hex')}\n`;
}

/** The file gets its name only once it is on the disk and has been read back, so half a backup never passes for one. */
export async function backUp(url: string, file: string, options: BackupOptions = {}): Promise<Summary> {
  const draft = `${file}.${randomBytes(4).toString('hex')}.partial`;
  const client = await connectForCopy(url);
  try {
    const contents = await takeSnapshot(client, options);
    const output = fs.createWriteStream('', { fd: fs.openSync(draft, 'wx', 0o600), flush: true });
    await pipeline(withChecksum(lines(client, contents)), createGzip(), output, { signal: options.signal });
    await client.query('COMMIT');
    const summary = await checkBackup(draft);
    fs.renameSync(draft, file);
    return summary;
  } catch (error) {
    // A COPY that is no longer read would never let the connection end in good order.
    client.connection.stream.destroy();
    fs.rmSync(draft, { force: true });
    if (error instanceof StartupError) throw error;
    throw new StartupError(`No backup was made: ${oneLine(error)}.`);
  } finally {
    await client.end();
  }
}
