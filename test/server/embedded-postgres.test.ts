import fs from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { startEmbeddedPostgres } from '../../server/platform/postgres/embedded';
import { sql } from '../support/database';
import { eventually } from '../support/server-client';
import { removeFolder, scratchFolder } from '../support/server-command';

const parent = scratchFolder();
const folder = path.join(parent, "Jo's data č");
const pidFile = path.join(folder, 'postgres', 'data', 'postmaster.pid');
afterAll(() => removeFolder(parent));

async function withPostgres<T>(use: (url: string) => Promise<T>) {
  const postgres = await startEmbeddedPostgres(folder);
  try {
    return await use(postgres.url);
  } finally {
    await postgres.stop();
  }
}

test('it listens on loopback, wants its password, and leaves a private parent folder private', async () => {
  // What a first start leaves if it is killed while the cluster is being made.
  fs.mkdirSync(path.join(folder, 'postgres', 'new-0a1b2c3d', 'base'), { recursive: true });
  const { mode, uid } = fs.statSync(parent);
  await withPostgres(async (url) => {
    expect(await sql(url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
    await expect(sql(url.replace(/:\w+@/, ':wrong@'), 'SELECT 1')).rejects.toThrow('password authentication');
    await expect(startEmbeddedPostgres(folder)).rejects.toThrow('Another Tieline server is using');
  });
  expect(fs.statSync(parent)).toMatchObject({ mode, uid });
  expect(fs.existsSync(pidFile)).toBe(false);
});

test('a pid file that names some other process is set aside, and that process left alone', async () => {
  const stale = await withPostgres(() => fs.promises.readFile(pidFile, 'utf8'));
  fs.writeFileSync(pidFile, stale.replace(/^\d+/, String(process.pid)));
  expect(await withPostgres((url) => sql(url, 'SELECT 1 AS one'))).toEqual([{ one: 1 }]);
});

test('what was committed survives a crash of PostgreSQL itself', async () => {
  const postgres = await startEmbeddedPostgres(folder);
  await sql(postgres.url, 'CREATE TABLE kept AS SELECT 42 AS answer');
  process.kill(Number.parseInt(fs.readFileSync(pidFile, 'utf8')), 'SIGKILL');
  await eventually(() => expect(sql(postgres.url, 'SELECT 1')).rejects.toThrow());
  // There is nothing left to stop, but this gives up the folder.
  await postgres.stop().catch(() => undefined);
  expect(await withPostgres((url) => sql(url, 'SELECT * FROM kept'))).toEqual([{ answer: 42 }]);
});

test('data of a major version that is not installed is left alone, and the version is named', async () => {
  const data = path.join(parent, 'future', 'postgres', 'data');
  fs.mkdirSync(data, { recursive: true });
  fs.writeFileSync(path.join(data, 'PG_VERSION'), '99\n');
  fs.writeFileSync(path.join(data, '..', 'password'), 'secret');
  await expect(startEmbeddedPostgres(path.join(parent, 'future'))).rejects.toThrow(
    'PostgreSQL 99, which wrote',
  );
  expect(fs.readdirSync(data)).toEqual(['PG_VERSION']);
});

test('a data folder that cannot be made is reported', async () => {
  await expect(startEmbeddedPostgres(path.join(import.meta.filename, 'data'))).rejects.toThrow('--data-dir');
});
