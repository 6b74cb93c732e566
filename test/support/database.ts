import pg from 'pg';
import { migrate } from '../../server/platform/database/migrations';
import { startEmbeddedPostgres } from '../../server/platform/postgres/embedded';
import { removeFolder } from './server-command';
import { snapshotFolder } from './snapshot';

export async function sql<Row extends object>(url: string, text: string, values?: unknown[]): Promise<Row[]> {
  const client = await connect(url);
  try {
    return (await client.query<Row>(text, values)).rows;
  } finally {
    await client.end();
  }
}

export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client(url);
  await client.connect();
  return client;
}

/** The cluster's own database is migrated, so that a test that needs only one can use it at once. */
async function createCluster(folder: string) {
  const postgres = await startEmbeddedPostgres(folder);
  try {
    await migrate(postgres.url);
  } finally {
    await postgres.stop();
  }
}

/** A real PostgreSQL in a scratch folder. */
export async function startScratchPostgres() {
  const folder = await snapshotFolder('cluster', createCluster);
  const postgres = await startEmbeddedPostgres(folder);
  let count = 0;
  return {
    folder,
    url: postgres.url,
    /** Makes an empty database, and returns its address. */
    async newDatabase() {
      const url = new URL(postgres.url);
      url.pathname = `test_${++count}`;
      await sql(postgres.url, `CREATE DATABASE test_${count}`);
      return url.href;
    },
    async stop() {
      await postgres.stop();
      removeFolder(folder);
    },
  };
}

export type ScratchPostgres = Awaited<ReturnType<typeof startScratchPostgres>>;

/** How many connections are waiting for a lock. */
export async function waitingForLocks(url: string): Promise<number> {
  return (await sql(url, 'SELECT FROM pg_locks WHERE NOT granted')).length;
}
