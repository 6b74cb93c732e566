import { existsSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { claimDatabase } from '../../server/platform/database/installation';
import { openDatabases } from '../../server/platform/database/database';
import { createLog } from '../../server/platform/log';
import { migrate } from '../../server/platform/database/migrations';
import { joinEmbeddedPostgres } from '../../server/platform/postgres/embedded';
import { eicOf, NEW_PASSWORD, setUpAuthenticator } from '../support/accounts';
import { sql } from '../support/database';
import { PASSWORD } from '../support/server';
import { Client, eventually } from '../support/server-client';
import { removeFolder, runTieline, scratchFolder } from '../support/server-command';

const folder = scratchFolder();
afterAll(() => removeFolder(folder));

async function run(args: string[], env = {}) {
  const { exited, output } = runTieline(args, { env });
  const code = await exited;
  const [, address, linkCode] = /(\S+)\/workbook#code=(\w+)/.exec(output.stdout) ?? [];
  return { code, ...output, address, linkCode };
}

const addOperator = (tso: string, office = `TSO ${tso}`) => [
  ...['add-operator', '--eic', eicOf(tso), '--office', office],
  ...['--name', 'Operator', '--email', `operator@${tso}.example`],
];

test('operators are added and unlocked, before the server runs and while it does', async () => {
  const where = ['--data-dir', path.join(folder, 'real')];
  const first = await run([...addOperator('north'), ...where]);
  expect(first).toMatchObject({ code: 0, address: 'http://localhost:3000' });
  expect(first.stdout).toContain(`\n  ${first.linkCode!}\n`);

  const server = runTieline(['serve', '--port', '0', ...where]);
  onTestFinished(async () => {
    await server.stop();
  });
  const anyone = new Client(await server.ready());
  await eventually(() => expect(server.output.stdout).toContain('tieline add-operator --data-dir'));
  const redeem = (linkCode?: string, newPassword = PASSWORD) =>
    anyone.call('redeemLink', { body: { linkCode, newPassword } });
  const { user, token } = await redeem(first.linkCode);
  expect(user).toMatchObject({ role: 'operator', company: { name: 'TSO north', kind: 'office' } });
  await setUpAuthenticator(new Client(anyone.url, token), Date.now());

  const [second, misnamed, reset] = await Promise.all([
    run([...addOperator('south'), ...where]),
    run([...addOperator('north', 'Another name'), ...where]),
    run(['reset-password', '--email', user.email, '--clear-second-factor', ...where]),
  ]);
  expect(second.address).toBe(anyone.url);
  expect((await redeem(second.linkCode)).user.company.name).toBe('TSO south');
  expect([misnamed.code, misnamed.stderr]).toEqual([
    2,
    expect.stringContaining('is the code of "TSO north"'),
  ]);
  expect((await redeem(reset.linkCode, NEW_PASSWORD)).secondFactor.isSetUp).toBe(false);

  const { url } = await joinEmbeddedPostgres(where[1]!);
  expect(await sql(url, `SELECT title FROM "Notice" WHERE "companyId" = $1`, [user.company.id])).toEqual([
    { title: `A password reset link was made for ${user.email}` },
  ]);
  const unsigned = `SELECT action FROM "AuditEntry" WHERE subject = $1 AND "userId" IS NULL ORDER BY id`;
  expect((await sql<{ action: string }>(url, unsigned, [user.email])).map(({ action }) => action)).toEqual([
    'invitation.created',
    'user.created',
    'password-reset.issued',
    'second-factor.cleared',
  ]);

  await sql(url, 'CREATE DATABASE demo');
  const demoUrl = url.replace('/postgres?', '/demo?');
  await migrate(demoUrl);
  const databases = openDatabases(demoUrl, createLog('silent'));
  await claimDatabase(databases.general, 'demo').finally(() => databases.close());
  const refused = await run(addOperator('west'), { DATABASE_URL: demoUrl });
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('belongs to a demo')]);
  expect(await sql(demoUrl, 'SELECT FROM "Company"')).toEqual([]);
});

test.each([
  [[...addOperator('north'), '--eic', '10XAT-APG------A'], '--eic: '],
  [[...addOperator('north'), '--password', 'secret'], "unknown option '--password'"],
  [['reset-password', '--email', 'operator@north.example'], 'holds no database'],
])('%j is refused, and makes no data folder', async (args, words) => {
  const dataDir = path.join(folder, 'unused');
  const { code, stderr } = await run([...args, '--data-dir', dataDir]);
  expect([code, stderr, existsSync(dataDir)]).toEqual([2, expect.stringContaining(words), false]);
});
