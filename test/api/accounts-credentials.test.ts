import { execFile } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
// So that the compiler and the linter check the example too.
import type {} from '../../docs/examples/bid.mjs';
import { packagePath } from '../../server/platform/package-root';
import type { Route } from '../../shared/api/route';
import { routes } from '../../shared/api/routes';
import { accountRoutes } from '../../shared/api/routes/accounts';
import {
  codeAt,
  NEW_PASSWORD,
  newApiKey,
  newEmail,
  newParticipant,
  newUser,
  setUpAuthenticator,
} from '../support/accounts';
import { iso, OTHER_BORDER, PASSWORD, START, useMarket } from '../support/server';
import { eventually, problemOf, type RouteName } from '../support/server-client';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
const market = useMarket({}, smtp.settings);
const [STEP, MINUTE] = [30_000, 60_000];
const BIDS = [{ mw: 5, price: '1.00' }];

const signIn = (email: string, code?: string, password = PASSWORD) =>
  market.anyone.send('signIn', { body: { email, password, code } });

const placeholders = (path: string) =>
  Object.fromEntries((path.match(/(?<=:)\w+/g) ?? []).map((name) => [name, 'x']));

async function mailedCode(email: string) {
  const { text = '' } = await smtp.nextMail(email, /invitation|password/);
  const [, address, linkCode] = /(\S+)\/workbook#code=(\w+)/.exec(text)!;
  expect(address).toBe(market.server.url);
  expect(text.split(/\r?\n/)).toContain(linkCode);
  return linkCode!;
}

describe('where the server sends mail', () => {
  test('whoever invites or resets does not get the code', async () => {
    const body = { name: 'First', email: newEmail() };
    const companyId = (await newParticipant(market)).id;
    expect((await market.operator.call('inviteFirstAdministrator', { companyId, body })).handOver).toBeNull();
    await market.anyone.call('redeemLink', {
      body: { linkCode: await mailedCode(body.email), newPassword: NEW_PASSWORD },
    });
    const { userId, email } = await newUser(market);
    expect((await market.administrator.call('issuePasswordReset', { userId })).handOver).toBeNull();
    expect(
      (await market.anyone.call('inspectLink', { body: { linkCode: await mailedCode(email) } })).kind,
    ).toBe('reset');
  });

  test('a reset gives no hint whether an address has an account, is limited, and lasts an hour', async () => {
    const [known, suspended] = [await newUser(market), await newUser(market)];
    await market.administrator.call('suspendUser', { userId: suspended.userId });
    const answers = (email: string) =>
      Promise.all(
        [1, 2, 3, 4].map(async () => {
          const response = await market.anyone.send('requestPasswordReset', { body: { email } });
          return `${response.status} ${await response.text()}`;
        }),
      ).then((all) => all.sort());
    const unknown = newEmail();
    const [forUnknown, forSuspended] = await Promise.all([answers(unknown), answers(suspended.email)]);
    const forKnown = await answers(known.email);
    expect(forKnown.map((answer) => answer.slice(0, 3))).toEqual(['204', '204', '204', '429']);
    expect([forUnknown, forSuspended]).toEqual([forKnown, forKnown]);
    await known.client.call('getSession');

    const body = { linkCode: await mailedCode(known.email), newPassword: NEW_PASSWORD };
    expect(
      smtp.received
        .flatMap(({ recipients }) => recipients)
        .filter((to) => [unknown, suspended.email].includes(to)),
    ).toEqual([]);
    market.clock.time = START + 60 * MINUTE - 1;
    await market.anyone.call('inspectLink', { body: { linkCode: body.linkCode } });
    market.clock.time += 1;
    expect((await market.anyone.refused('redeemLink', { body })).code).toBe('link-not-valid');
  });
});

describe('an authenticator app', () => {
  test("the tests' own codes are those of RFC 6238, appendix B", () => {
    const key = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
    expect([59_000, 1_111_111_109_000].map((instant) => codeAt(key, instant))).toEqual(['287082', '081804']);
  });

  test('it holds once it is confirmed, which ends the other sessions', async () => {
    const { client, email } = await newUser(market);
    const { key, uri } = await client.call('beginSecondFactor', { body: { password: PASSWORD } });
    expect(new URL(uri).searchParams.get('secret')).toBe(key);
    for (const code of [codeAt(key, START - 2 * STEP), 'éééééé', '']) {
      expect((await client.refused('confirmSecondFactor', { body: { code } })).errors?.[0]?.field).toBe(
        'code',
      );
    }
    const other = await market.anyone.signIn(email, PASSWORD);
    await client.call('confirmSecondFactor', { body: { code: codeAt(key, START).replace(/.../, '$& ') } });
    expect((await other.refused('getSession')).code).toBe('not-signed-in');
    expect((await problemOf(await signIn(email))).code).toBe('code-required');
    expect((await problemOf(await signIn(email, undefined, 'wrong'))).code).toBe('wrong-credentials');
  });

  test('a code works once, and within 30 seconds either way', async () => {
    const { client, email } = await newUser(market);
    const key = await setUpAuthenticator(client, START);
    const statusAt = async (steps: number) => (await signIn(email, codeAt(key, START + steps * STEP))).status;
    expect(await statusAt(0)).toBe(401);
    market.clock.time = START + 10 * STEP;
    expect([await statusAt(8), await statusAt(12), await statusAt(9)]).toEqual([401, 401, 201]);
    expect((await Promise.all([11, 11, 11].map(statusAt))).sort()).toEqual([201, 401, 401]);
    expect(await statusAt(10)).toBe(401);
  });

  test("the demo's clock may run ahead of the phone", async () => {
    const { client, email } = await newUser(market);
    const key = await setUpAuthenticator(client, START);
    await market.sql('UPDATE "Installation" SET "clockOffsetMs" = $1', [60 * MINUTE]);
    onTestFinished(async () => {
      await market.sql('UPDATE "Installation" SET "clockOffsetMs" = 0');
    });
    market.clock.time = START + 60 * MINUTE + STEP;
    expect((await signIn(email, codeAt(key, START + STEP))).status).toBe(201);
  });

  test('wrong codes count towards the sign-in limit, and being asked for one does not', async () => {
    const { client, email } = await newUser(market);
    const key = await setUpAuthenticator(client, START);
    await signIn(email);
    const guesses = await Promise.all(
      Array.from({ length: 10 }, (_, n) =>
        n % 2 ? signIn(email, 'wrong') : signIn(email, undefined, 'wrong'),
      ),
    );
    expect(new Set(guesses.map(({ status }) => status))).toEqual(new Set([401]));
    expect((await signIn(email, codeAt(key, START + STEP))).status).toBe(429);
  });

  test('a password reset does not get round it, nor allow endless guesses; the administrator can clear it', async () => {
    const { client, email, userId } = await newUser(market);
    const key = await setUpAuthenticator(client, START);
    await market.anyone.call('requestPasswordReset', { body: { email } });
    const body = { linkCode: await mailedCode(email), newPassword: NEW_PASSWORD };
    expect((await market.anyone.refused('redeemLink', { body })).code).toBe('code-required');
    const guesses = await Promise.all(
      Array.from({ length: 11 }, () =>
        market.anyone.send('redeemLink', { body: { ...body, code: 'wrong' } }),
      ),
    );
    expect(guesses.map(({ status }) => status).sort()).toEqual([...new Array<number>(10).fill(401), 429]);
    market.clock.time += 15 * MINUTE;
    await market.anyone.call('redeemLink', { body: { ...body, code: codeAt(key, market.clock.time) } });
    expect((await signIn(email, undefined, NEW_PASSWORD)).status).toBe(401);
    await market.administrator.call('clearSecondFactor', { userId });
    expect((await signIn(email, undefined, NEW_PASSWORD)).status).toBe(201);
  });

  test('replacing or removing it takes its code', async () => {
    const { client, email } = await newUser(market);
    const key = await setUpAuthenticator(client, START);
    for (const name of ['beginSecondFactor', 'removeSecondFactor'] as const) {
      for (const code of [undefined, codeAt(key, START)]) {
        expect((await client.refused(name, { body: { password: PASSWORD, code } })).errors?.[0]?.field).toBe(
          'code',
        );
      }
    }
    await client.call('removeSecondFactor', {
      body: { password: PASSWORD, code: codeAt(key, START + STEP) },
    });
    expect((await signIn(email)).status).toBe(201);
  });

  test('an office makes it compulsory from a time, for its own users and those on its borders', async () => {
    const maker = (await newUser(market, market.companies.OTHER, 'operator')).client;
    await setUpAuthenticator(maker, START);
    const bound = await newUser(market, await newParticipant(market, ['AT-CZ', OTHER_BORDER]));
    const elsewhere = await newUser(market, await newParticipant(market));
    const { program } = await newApiKey(bound.client);
    const auctionId = await market.publish();
    const from = START + 10 * MINUTE;
    const rule = await maker.call('setSecondFactorRule', { body: { requiredFrom: iso(from) } });
    const { company } = (await bound.client.call('getSession')).user;
    expect(
      await market.sql('SELECT title FROM "Notice" WHERE "companyId" = $1', [company.id]),
    ).toContainEqual({
      title: 'Company OTHER requires an authenticator app from Mon 11 Jan 2027, 11:10 CET',
    });

    market.clock.time = from - 1;
    await program.submit(auctionId, BIDS);
    const stream = await bound.client.listen();
    market.clock.time = from;
    for (const caller of [bound.client, program])
      expect((await caller.submitRefused(auctionId, BIDS, 1)).code).toBe('second-factor-required');
    expect((await market.otherOperator.refused('listAuctions')).code).toBe('second-factor-required');
    await elsewhere.client.submit(auctionId, BIDS);
    await market.publish();
    await eventually(() => expect(stream.end).toBe('clean'));
    await expect(bound.client.listen()).rejects.toThrow('403');

    const open = [];
    for (const [name, { token, path }] of Object.entries<Route>(routes)) {
      if (token === 'none' || name === 'signOut') continue;
      const response = await bound.client.send(name as RouteName, placeholders(path));
      if (!(await response.text()).includes('second-factor-required')) open.push(name);
    }
    expect(open).toEqual(['getSession', 'beginSecondFactor', 'confirmSecondFactor']);

    const key = await setUpAuthenticator(bound.client, from);
    await program.submit(auctionId, BIDS, 1);
    const proof = { password: PASSWORD, code: codeAt(key, from + STEP) };
    expect((await bound.client.refused('removeSecondFactor', { body: proof })).code).toBe(
      'condition-not-met',
    );
    market.clock.time += MINUTE;
    const again = await maker.call('setSecondFactorRule', { body: { requiredFrom: iso(START) } });
    expect(again).toEqual({ ...rule, lackingCount: rule.lackingCount - 1 });
    await maker.call('setSecondFactorRule', { body: { requiredFrom: null } });
    await market.otherOperator.call('listAuctions');
  });
});

describe('API keys', () => {
  test("a key is stored as a hash, bids in its owner's name, and manages nothing", async () => {
    const { client, userId } = await newUser(market);
    const { key, ending, program } = await newApiKey(client);
    expect(key).toMatch(new RegExp(`^tieline_key_[0-9a-f]{44}${ending}$`));
    expect(
      JSON.stringify([
        await market.sql('SELECT * FROM "ApiKey", "AuditEntry"'),
        await client.call('listApiKeys'),
      ]),
    ).not.toContain(key.slice(12));
    const auctionId = await market.publish();
    expect((await program.submit(auctionId, BIDS)).submittedBy.id).toBe(userId);
    await program.withdraw(auctionId, 1);
    for (const [name, { token, path }] of Object.entries<Route>(accountRoutes)) {
      if (token === 'none' || name === 'getSession') continue;
      expect((await program.refused(name as RouteName, placeholders(path))).detail, name).toContain(
        'reading and bidding only',
      );
    }
  });

  test('its last use is noted at most every five minutes, and it ends at its expiry or when revoked', async () => {
    const { client, userId } = await newUser(market);
    const { program, id: keyId } = await newApiKey(client, { expiresAt: iso(START + 6 * MINUTE) });
    const lastUses = [];
    for (const later of [0, 5 * MINUTE - 1, 5 * MINUTE, 6 * MINUTE - 1]) {
      market.clock.time = START + later;
      await program.call('listAuctions');
      lastUses.push(
        (await market.administrator.call('listApiKeys', { query: { userId } })).apiKeys[0]?.lastUsedAt,
      );
    }
    expect(lastUses).toEqual([0, 0, 5, 5].map((minutes) => iso(START + minutes * MINUTE)));
    market.clock.time += 1;
    expect((await program.refused('listAuctions')).detail).toContain('expired or revoked');

    market.clock.time = START;
    const stream = await program.listen();
    expect((await market.colleague.call('listApiKeys', { query: { userId } })).apiKeys).toEqual([]);
    await client.call('revokeApiKey', { keyId });
    expect((await program.refused('listAuctions')).code).toBe('not-signed-in');
    await eventually(() => expect(stream.end).toBe('clean'));
  });

  test('a new key needs the password, a name of its own and an expiry ahead', async () => {
    const { client } = await newUser(market);
    await newApiKey(client, { name: 'Taken' });
    for (const change of [{ password: 'wrong' }, { name: 'Taken' }, { expiresAt: iso(START) }]) {
      const { errors } = await client.refused('createApiKey', {
        body: { name: 'Free', password: PASSWORD, ...change },
      });
      expect(errors?.map(({ field }) => field)).toEqual(Object.keys(change));
    }
  });

  /** Passes requests on to the server, and loses its first answer to a ladder. */
  async function lossyProxy() {
    const proxy = { url: '', ladders: 0 };
    const server = http.createServer((request, response) => {
      const { method, headers } = request;
      const onward = http.request(market.server.url + request.url!, { method, headers }, (answer) => {
        if (method === 'PUT' && ++proxy.ladders === 1) response.destroy();
        answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
      });
      request.pipe(onward);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return Object.assign(proxy, { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` });
  }

  test("the manual's example lists auctions, and submits once though an answer is lost", async () => {
    const { key } = await newApiKey((await newUser(market)).client);
    const proxy = await lossyProxy();
    const options = {
      cwd: packagePath('docs', 'examples'),
      env: { TIELINE_URL: proxy.url, TIELINE_API_KEY: key },
    };
    const run = (...args: string[]) => promisify(execFile)(process.execPath, ['bid.mjs', ...args], options);
    const auctionId = await market.publish();

    const printed: unknown = JSON.parse((await run(auctionId, '0', 'ladder.json')).stdout);
    const { version, receipt, bids } = await market.trader.call('getLadder', { auctionId });
    expect([proxy.ladders, version, printed]).toEqual([2, 1, receipt]);
    expect(bids).toMatchObject([
      { mw: 10, price: '12.50' },
      { mw: 20, price: '4.00' },
    ]);
    expect((await run()).stdout).toContain(`${auctionId}  closes 2027-01-11T11:00:00.000Z  your version: 1`);
    await expect(run(auctionId, '0', 'ladder.json')).rejects.toThrow('version-conflict');
  });
});
