// A PostgreSQL that someone else has set up need not have the usual defaults.
import { pino } from 'pino';
import { beforeAll, expect, test } from 'vitest';
import { openDatabases } from '../../server/platform/database/database';
import { migrate } from '../../server/platform/database/migrations';
import { type ScratchPostgres, sql, startScratchPostgres } from '../support/database';

let postgres: ScratchPostgres;
beforeAll(async () => {
  postgres = await startScratchPostgres();
  return () => postgres.stop();
});

async function firstRowWith(settings: string[], query: string) {
  const url = await postgres.newDatabase();
  for (const setting of settings)
    await sql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET ${setting}`);
  const databases = openDatabases(url, pino({ level: 'silent' }));
  try {
    return (await databases.general.$queryRawUnsafe<unknown[]>(query))[0];
  } finally {
    await databases.close();
  }
}

test('times are read rightly whatever its date style and time zone', async () => {
  const settings = [`datestyle = 'German, DMY'`, `timezone = 'Europe/Vienna'`];
  expect(await firstRowWith(settings, `SELECT timestamptz '2027-03-04 09:20Z' AS gate`)).toEqual({
    gate: new Date('2027-03-04T09:20:00Z'),
  });
});

test.each([
  ['off', 'on'],
  ['remote_apply', 'remote_apply'],
])('a commit waits for the disk: synchronous_commit %s is used as %s', async (given, used) => {
  const query = `SELECT current_setting('synchronous_commit') AS used`;
  expect(await firstRowWith([`synchronous_commit = ${given}`], query)).toEqual({ used });
});

test('one that cannot store every name is refused at the start', async () => {
  await sql(postgres.url, `CREATE DATABASE western ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0`);
  await expect(migrate(new URL('/western', postgres.url).href)).rejects.toThrow(/LATIN1.*UTF8/);
});
