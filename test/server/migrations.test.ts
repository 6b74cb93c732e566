import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { claimDatabase } from '../../server/platform/database/installation';
import { migrate } from '../../server/platform/database/migrations';
import { readSchema, sqlToReach } from '../../tools/migration-diff';
import { type ScratchPostgres, sql, startScratchPostgres } from '../support/database';
import { startTestServer } from '../support/server';

let postgres: ScratchPostgres;
beforeAll(async () => {
  postgres = await startScratchPostgres();
  return () => postgres.stop();
});

function migrations(files: Record<string, string>) {
  const folder = fs.mkdtempSync(path.join(postgres.folder, 'migrations-'));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.join(folder, name));
    fs.writeFileSync(path.join(folder, name, 'migration.sql'), text);
  }
  return folder;
}

test('the migrations lead exactly to the schema', async () => {
  const url = await postgres.newDatabase();
  const schema = readSchema();
  await migrate(url);
  expect(await sqlToReach(schema, url), 'Run: npm run migration -- NAME').toBe('');
  expect(await sqlToReach(`${schema}\nmodel Added {\n id Int @id\n}`, url)).toContain('CREATE TABLE "Added"');
});

test('servers that start together apply each migration once', async () => {
  const url = await postgres.newDatabase();
  const folder = migrations({ 1: 'CREATE TABLE a (); SELECT pg_sleep(0.2)', 2: 'CREATE TABLE b ()' });
  const applied = await Promise.all([1, 2, 3].map(() => migrate(url, folder)));
  expect(applied.flat()).toEqual(['1', '2']);
});

test('a migration that fails leaves nothing behind', async () => {
  const url = await postgres.newDatabase();
  await expect(migrate(url, migrations({ 1: 'CREATE TABLE a (); SELECT 1/0' }))).rejects.toThrow(
    'division by zero',
  );
  expect(await migrate(url, migrations({ 1: 'CREATE TABLE a ()' }))).toEqual(['1']);
});

test('a database from a newer version is refused, and so is an edited migration, but not other line ends', async () => {
  const url = await postgres.newDatabase();
  await migrate(url, migrations({ 1: 'SELECT 1;\n', 2: 'SELECT 2' }));
  await expect(migrate(url, migrations({ 1: 'SELECT 1;\n' }))).rejects.toThrow('newer version');
  await expect(migrate(url, migrations({ 1: 'SELECT 3', 2: 'SELECT 2' }))).rejects.toThrow('has changed');
  expect(await migrate(url, migrations({ 1: 'SELECT 1;\r\n', 2: 'SELECT 2' }))).toEqual([]);
});

test("a server refuses a demo's database, and the demo a server's", async () => {
  const url = await postgres.newDatabase();
  const server = await startTestServer(url);
  await expect(claimDatabase(server.context.databases.general, 'demo')).rejects.toThrow(
    'belongs to a real server',
  );
  await server.stop();
  await sql(url, `UPDATE "Installation" SET kind = 'demo'`);
  await expect(startTestServer(url)).rejects.toThrow('belongs to a demo');
});

test('times are right on a database whose time zone is not UTC', async () => {
  const url = await postgres.newDatabase();
  await sql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET timezone = 'Pacific/Auckland'`);
  const server = await startTestServer(url);
  const expiresAt = new Date('2150-06-01T10:00:00Z');
  const { general } = server.context.databases;
  await general.signInCounter.create({ data: { key: 'written', attempts: 1, expiresAt } });
  await sql(url, `INSERT INTO "SignInCounter" VALUES ('read', 1, '2150-06-01T10:00:00Z')`);
  const read = await general.signInCounter.findMany({ select: { expiresAt: true } });
  await server.stop();
  expect(read).toEqual([{ expiresAt }, { expiresAt }]);
});
