import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { createUser } from '../../server/accounts/users';
import { createCompany } from '../../server/companies/companies';
import { emailOf, iso, PASSWORD, START, useMarket } from '../support/server';
import { type Client, problemOf } from '../support/server-client';

const market = useMarket({}, { proxies: 1 });
const MINUTE = 60_000;

/** The server believes one proxy, so a test can come from an address of its own. */
const attempt = (from: string, email: string, password: string, client: Client = market.anyone) =>
  client.send('signIn', { body: { email, password }, headers: { 'X-Forwarded-For': from } });

const statuses = async (attempts: Promise<Response>[]) =>
  (await Promise.all(attempts)).map(({ status }) => status).sort();

const times = <T>(count: number, value: T) => new Array<T>(count).fill(value);

describe('sessions', () => {
  test('a sign-in gives a token for 12 hours, whatever the case of the address', async () => {
    const body = { email: ' Trader@TEST.example ', password: PASSWORD };
    const { token, ...session } = await market.anyone.call('signIn', { body });
    expect(session).toMatchObject({
      expiresAt: '2027-01-11T22:00:00.000Z',
      user: { name: 'trader', role: 'trader', company: { name: 'Company A', kind: 'participant' } },
    });
    const headers = { Authorization: `bearer ${token}` };
    expect(await market.anyone.call('getSession', { headers })).toEqual(session);
  });

  test('the database holds neither a password nor a token', async () => {
    const users = await market.sql<{ passwordHash: string }>('SELECT "passwordHash" FROM "User"');
    for (const { passwordHash } of users) expect(passwordHash).toMatch(/^\$argon2id\$/);
    const sessions = JSON.stringify(await market.sql('SELECT * FROM "Session"'));
    expect(sessions).toContain(createHash('sha256').update(market.trader.token!).digest('hex'));
    expect(sessions).not.toContain(market.trader.token);
  });

  test('a session ends at its expiry', async () => {
    market.clock.time = START - 60 * MINUTE;
    const early = await market.anyone.signIn(emailOf('trader'), PASSWORD);
    market.clock.time = START + 11 * 60 * MINUTE - 1;
    expect((await early.call('getSession')).expiresAt).toBe(iso(market.clock.time + 1));
    market.clock.time += 1;
    expect((await early.refused('getSession')).code).toBe('not-signed-in');
    expect((await early.refused('listAuctions')).code).toBe('not-signed-in');
  });

  test('signing out ends that session alone', async () => {
    const second = await market.anyone.signIn(emailOf('trader'), PASSWORD);
    await second.call('signOut');
    expect((await second.refused('getSession')).code).toBe('not-signed-in');
    expect((await market.trader.call('getSession')).user.name).toBe('trader');
  });
});

describe('failed sign-ins', () => {
  test('an unknown address gets the same answer as a wrong password', async () => {
    const wrong = await problemOf(await attempt('10.0.0.1', emailOf('finance'), 'wrong'));
    expect(wrong.code).toBe('wrong-credentials');
    for (const email of [emailOf('nobody'), 'no address', 'nul\0@test.example', '\ud800@test.example']) {
      expect(await problemOf(await attempt('10.0.0.1', email, PASSWORD))).toEqual(wrong);
    }
  });

  test.each(['rival', 'nobody'])('of 25 at once for %s, on two servers, 10 are tried', async (name) => {
    const clients = [market.anyone, market.anyone.on((await market.addServer()).url)];
    const attempts = times(25, 0).map((_, n) =>
      attempt('10.0.0.2', emailOf(name), `guess ${n}`, clients[n % 2]),
    );
    expect(await statuses(attempts)).toEqual([...times(10, 401), ...times(15, 429)]);
  });

  test('the limit holds for the right password too, for 15 minutes, and locks out nobody elsewhere', async () => {
    const email = emailOf('sister');
    await statuses(times(10, 'wrong').map((password) => attempt('10.0.0.3', email, password)));
    market.clock.time += 5 * MINUTE;
    const limited = await attempt('10.0.0.3', email, PASSWORD);
    expect(limited.headers.get('Retry-After')).toBe('600');
    expect((await problemOf(limited)).code).toBe('too-many-attempts');
    expect((await attempt('10.0.0.4', email, PASSWORD)).status).toBe(201);
    market.clock.time += 10 * MINUTE;
    expect((await attempt('10.0.0.3', email, PASSWORD)).status).toBe(201);
  });

  test.each([
    ['one client across accounts', (n: number) => attempt('10.0.0.5', emailOf(`unknown${n}`), 'wrong')],
    ['one account across clients', (n: number) => attempt(`10.0.1.${n}`, emailOf('brother'), 'wrong')],
  ])('%s is limited to 100', async (_, guess) => {
    expect(await statuses(times(102, 0).map((_, n) => guess(n)))).toEqual([...times(100, 401), 429, 429]);
  });

  test('sign-ins that succeed do not count', async () => {
    for (let n = 0; n < 12; n++)
      expect((await attempt('10.0.0.6', emailOf('colleague'), PASSWORD)).status).toBe(201);
  });
});

describe('companies and users', () => {
  test('an office can have no trader, and a participant no operator', async () => {
    const { general } = market.server.context.databases;
    const user = { name: 'New', email: emailOf('new'), passwordHash: '' };
    const office = (await market.operator.call('getSession')).user.company;
    const participant = (await market.trader.call('getSession')).user.company;
    await expect(createUser(general, { ...user, company: office, role: 'trader' }, START)).rejects.toThrow(
      'can have no trader',
    );
    await expect(
      createUser(general, { ...user, company: participant, role: 'operator' }, START),
    ).rejects.toThrow('can have no operator');
  });

  test('a company needs a valid EIC code', async () => {
    const company = { kind: 'participant', name: 'Typo', eic: '10XAT-APG------A' } as const;
    await expect(createCompany(market.server.context.databases.general, company, START)).rejects.toThrow(
      'is not the EIC code',
    );
  });
});
