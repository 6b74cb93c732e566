import { describe, expect, onTestFinished, test } from 'vitest';
import { activeUsersOf } from '../../server/accounts/users';
import { DEMO_PASSWORD, demoUsers } from '../../server/demo/accounts';
import {
  NEW_PASSWORD,
  newApiKey,
  newEmail,
  newParticipant,
  newUser,
  setUpAuthenticator,
} from '../support/accounts';
import { emailOf, iso, OTHER_BORDER, PASSWORD, START, startTestServer, useMarket } from '../support/server';
import { Client, eventually } from '../support/server-client';

const market = useMarket();
const HOUR = 3_600_000;

async function invite(by = market.administrator, role = 'trader', email = newEmail()) {
  const { handOver, ...link } = await by.call('inviteUser', { body: { name: 'Newcomer', email, role } });
  const { invitations } = await by.call('listInvitations', { query: { limit: 200 } });
  return { ...link, ...handOver!, invitationId: invitations.find((it) => it.email === link.email)!.id };
}

const redemption = (linkCode: string, newPassword = NEW_PASSWORD) => ({ body: { linkCode, newPassword } });
const redeem = (linkCode: string) => market.anyone.call('redeemLink', redemption(linkCode));
const fateOf = async (linkCode: string) =>
  (await market.anyone.send('inspectLink', { body: { linkCode } })).status;
const signInStatus = async (email: string, password: string) =>
  (await market.anyone.send('signIn', { body: { email, password } })).status;

async function actionsOn(subject: string) {
  const sql = 'SELECT action FROM "AuditEntry" WHERE subject = $1 ORDER BY id';
  return (await market.sql<{ action: string }>(sql, [subject])).map(({ action }) => action);
}

describe('invitations', () => {
  test('one leads to a signed-in user, works once, and is stored only as a hash', async () => {
    const { email, url, linkCode, expiresAt } = await invite(
      market.administrator,
      'trader',
      ' New.Trader@Test.example',
    );
    expect([email, expiresAt]).toEqual(['new.trader@test.example', '2027-01-18T10:00:00.000Z']);
    expect(url).toBe(`${market.server.url}/workbook#code=${linkCode}`);
    expect(JSON.stringify(await market.sql('SELECT * FROM "Invitation", "AuditEntry"'))).not.toContain(
      linkCode,
    );
    expect(
      await market.anyone.call('inspectLink', { body: { linkCode: ` ${url.toUpperCase()}\n` } }),
    ).toEqual({
      kind: 'invitation',
      apiKeyCount: 0,
      provider: 'none',
      name: 'Newcomer',
      email,
      role: 'trader',
      company: 'Company A',
      needsCode: false,
    });

    const replies = await Promise.all(
      [1, 2, 3].map(() => market.anyone.send('redeemLink', redemption(linkCode))),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 404, 404]);
    const { token } = (await replies.find(({ ok }) => ok)!.json()) as { token: string };
    await new Client(market.server.url, token).submit(await market.publish(), [{ mw: 1, price: '1.00' }]);
    expect(await signInStatus(email, NEW_PASSWORD)).toBe(201);
    expect(await actionsOn(email)).toEqual([
      'invitation.created',
      'user.created',
      'session.started',
      'invitation.accepted',
      'session.started',
    ]);
    expect(market.server.logLines.join('')).not.toContain(linkCode);
  });

  test('it ends after seven days, on being resent, and on being revoked', async () => {
    const { linkCode, invitationId } = await invite();
    market.clock.time = START + 7 * 24 * HOUR - 1;
    expect(await fateOf(linkCode)).toBe(200);
    market.clock.time += 1;
    expect((await market.anyone.refused('redeemLink', redemption(linkCode))).code).toBe('link-not-valid');
    market.clock.time = START;
    const { client } = await newUser(market, market.companies.A, 'administrator');
    const resent = (await client.call('resendInvitation', { invitationId })).handOver!.linkCode;
    expect([await fateOf(linkCode), await fateOf(resent)]).toEqual([404, 200]);
    await client.call('revokeInvitation', { invitationId });
    expect(await fateOf(resent)).toBe(404);
  });

  test.each([
    ['email', { email: 'nobody' }, 'not an e-mail address'],
    ['role', { role: 'operator' }, 'can have no operator'],
    ['name', { name: 'Two\nlines' }, 'one line'],
    ['name', { name: ' ' }, 'empty'],
  ])('a bad %s is named', async (field, change, words) => {
    const body = { name: 'Newcomer', email: newEmail(), role: 'trader', ...change };
    const { errors } = await market.administrator.refused('inviteUser', { body });
    expect(errors?.map((error) => error.field)).toEqual([field]);
    expect(errors?.[0]?.message).toContain(words);
  });

  test('an address gets one account, whoever invites it', async () => {
    const email = newEmail();
    const links = [
      await invite(market.administrator, 'finance', email),
      await invite(market.officeAdministrator, 'finance', email),
    ];
    const replies = await Promise.all(
      links.map(({ linkCode }) => market.anyone.send('redeemLink', redemption(linkCode))),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 409]);
    const body = { name: 'Again', email, role: 'finance' };
    expect((await market.administrator.refused('inviteUser', { body })).code).toBe('already-exists');
  });

  test('a weak password is refused, and the link still works', async () => {
    const { linkCode, email } = await invite();
    for (const weak of ['eleven-char', 'abababababababab', email.toUpperCase(), 'long enough'.repeat(20)]) {
      const { errors } = await market.anyone.refused('redeemLink', redemption(linkCode, weak));
      expect(errors?.map(({ field }) => field)).toEqual(['newPassword']);
    }
    await market.anyone.call('redeemLink', redemption(linkCode, 'twelve-chars'));
  });

  test('lists are paged and hold one company, and a malformed id is not found', async () => {
    const company = await newParticipant(market);
    const { client, email } = await newUser(market, company, 'administrator');
    const emails = [email, (await newUser(market, company)).email].sort();
    const invited = [(await invite(client)).email, (await invite(client)).email].sort();
    const users = await client.call('listUsers', { query: { limit: 1 } });
    const moreUsers = await client.call('listUsers', { query: { cursor: users.nextCursor! } });
    expect([...users.users, ...moreUsers.users].map((it) => it.email)).toEqual(emails);
    const first = await client.call('listInvitations', { query: { limit: 1 } });
    const rest = await client.call('listInvitations', { query: { cursor: first.nextCursor! } });
    expect([...first.invitations, ...rest.invitations].map((it) => it.email)).toEqual(invited);
    for (const name of ['suspendUser', 'revokeInvitation', 'resendInvitation', 'revokeApiKey'] as const) {
      expect((await client.refused(name, { userId: 'x', invitationId: 'x', keyId: 'x' })).code).toBe(
        'not-found',
      );
    }
    expect((await market.operator.refused('getFirstAdministrator', { companyId: 'x' })).code).toBe(
      'not-found',
    );
  });
});

describe('the first administrator', () => {
  const inviteFirst = (companyId: string) => ({ companyId, body: { name: 'First', email: newEmail() } });

  test('only the latest invitation works, and after it the office can invite nobody', async () => {
    const { id: companyId } = await newParticipant(market, ['AT-CZ', OTHER_BORDER]);
    const earlier = await market.otherOperator.call('inviteFirstAdministrator', inviteFirst(companyId));
    const latest = await market.operator.call('inviteFirstAdministrator', inviteFirst(companyId));
    expect(await market.otherOperator.call('getFirstAdministrator', { companyId })).toMatchObject({
      hasAdministrator: false,
      invitation: { email: latest.email, isExpired: false },
    });
    expect(await fateOf(earlier.handOver!.linkCode)).toBe(404);
    const { user, token } = await redeem(latest.handOver!.linkCode);
    expect(user).toMatchObject({ role: 'administrator', company: { id: companyId } });

    const second = await invite(new Client(market.server.url, token), 'administrator');
    expect(await market.operator.call('getFirstAdministrator', { companyId })).toEqual({
      hasAdministrator: true,
      invitation: null,
    });
    for (const name of ['inviteFirstAdministrator', 'revokeFirstAdministrator'] as const) {
      expect((await market.operator.refused(name, inviteFirst(companyId))).code).toBe('wrong-status');
    }
    expect(await fateOf(second.linkCode)).toBe(200);
  });

  test('an operator invites that of their own office, and of no other', async () => {
    const request = inviteFirst(market.companies.OTHER.id);
    expect((await market.operator.refused('inviteFirstAdministrator', request)).code).toBe('not-found');
    const { handOver } = await market.otherOperator.call('inviteFirstAdministrator', request);
    expect((await redeem(handOver!.linkCode)).user.company.name).toBe('Company OTHER');
  });
});

describe('passwords', () => {
  test('a change needs the old one, and ends the other sessions and any reset link', async () => {
    const { client, email, userId } = await newUser(market);
    const other = await market.anyone.signIn(email, PASSWORD);
    const stream = await other.listen();
    const reset = await market.administrator.call('issuePasswordReset', { userId });
    const wrong = await client.refused('changePassword', {
      body: { password: 'wrong', newPassword: NEW_PASSWORD },
    });
    expect(wrong.errors?.[0]?.field).toBe('password');

    await client.call('changePassword', { body: { password: PASSWORD, newPassword: NEW_PASSWORD } });
    await eventually(() => expect(stream.end).toBe('clean'));
    expect((await other.refused('getSession')).code).toBe('not-signed-in');
    await client.call('getSession');
    expect(await fateOf(reset.handOver!.linkCode)).toBe(404);
    expect([await signInStatus(email, PASSWORD), await signInStatus(email, NEW_PASSWORD)]).toEqual([
      401, 201,
    ]);
  });

  test('guessing the password from inside a session is limited too', async () => {
    const { client } = await newUser(market);
    const body = { password: 'wrong', newPassword: NEW_PASSWORD };
    const replies = await Promise.all(
      Array.from({ length: 11 }, () => client.send('changePassword', { body })),
    );
    expect(replies.filter(({ status }) => status === 429)).toHaveLength(1);
  });

  test("without mail, a reset is a link from the company's administrator", async () => {
    const { client, email, userId } = await newUser(market);
    expect((await market.anyone.refused('requestPasswordReset', { body: { email } })).detail).toContain(
      'administrator',
    );
    const replaced = await market.administrator.call('issuePasswordReset', { userId });
    const { handOver, expiresAt } = await market.administrator.call('issuePasswordReset', { userId });
    expect(expiresAt).toBe(iso(START + 24 * HOUR));
    expect(await fateOf(replaced.handOver!.linkCode)).toBe(404);
    await client.call('getSession');

    expect((await redeem(handOver!.linkCode)).user.email).toBe(email);
    expect((await client.refused('getSession')).code).toBe('not-signed-in');
    expect(await fateOf(handOver!.linkCode)).toBe(404);
    expect([await signInStatus(email, PASSWORD), await signInStatus(email, NEW_PASSWORD)]).toEqual([
      401, 201,
    ]);
  });
});

describe('suspension and roles', () => {
  test('a suspension ends sessions, keys and streams on another server, and leaves bids binding', async () => {
    const { url } = await market.addServer();
    const { client, email, userId } = await newUser(market);
    const callers = [client.on(url), (await newApiKey(client)).program.on(url)];
    const streams = await Promise.all(callers.map((caller) => caller.listen()));
    const auctionId = await market.publish();
    await client.submit(auctionId, [{ mw: 5, price: '1.00' }]);
    const isActive = async () =>
      (await activeUsersOf(market.server.context.databases.general, [market.companies.A.id])).some(
        ({ id }) => id === userId,
      );

    expect((await market.administrator.call('suspendUser', { userId })).suspendedAt).toBe(iso(START));
    for (const caller of callers) {
      expect((await caller.submitRefused(auctionId, [{ mw: 6, price: '1.00' }], 1)).code).toBe(
        'not-signed-in',
      );
    }
    await eventually(() => expect(streams.map(({ end }) => end)).toEqual(['clean', 'clean']));
    expect([await signInStatus(email, 'wrong'), await signInStatus(email, PASSWORD)]).toEqual([401, 403]);
    expect((await market.administrator.refused('issuePasswordReset', { userId })).code).toBe('wrong-status');
    expect((await market.trader.call('getLadder', { auctionId })).bids).toMatchObject([{ mw: 5 }]);
    expect(await isActive()).toBe(false);

    await market.administrator.call('reinstateUser', { userId });
    expect([await isActive(), await signInStatus(email, PASSWORD)]).toEqual([true, 201]);
    for (const caller of callers) expect((await caller.refused('getSession')).code).toBe('not-signed-in');
    expect(await actionsOn(email)).toEqual(
      expect.arrayContaining(['user.suspended', 'api-key.revoked', 'user.reinstated']),
    );
  });

  test.each(['suspendUser', 'changeUserRole'] as const)(
    'after %s an administrator keeps no link to come back by',
    async (name) => {
      const { client, userId } = await newUser(market, market.companies.A, 'administrator');
      const invitation = await invite(client, 'administrator');
      const reset = await client.call('issuePasswordReset', { userId: (await newUser(market)).userId });
      await market.administrator.call(name, { userId, body: { role: 'finance' } });
      expect([await fateOf(invitation.linkCode), await fateOf(reset.handOver!.linkCode)]).toEqual([404, 404]);
    },
  );

  test('a new role holds at once', async () => {
    const { client, email, userId } = await newUser(market);
    const { program } = await newApiKey(client);
    expect(
      (await market.administrator.refused('changeUserRole', { userId, body: { role: 'auditor' } })).status,
    ).toBe(400);
    await market.administrator.call('changeUserRole', { userId, body: { role: 'finance' } });
    for (const caller of [client, program])
      expect((await caller.refused('getSession')).code).toBe('not-signed-in');
    expect((await market.anyone.call('signIn', { body: { email, password: PASSWORD } })).user.role).toBe(
      'finance',
    );
  });

  test('an administrator has no power over their own account', async () => {
    const { users } = await market.administrator.call('listUsers', { query: { limit: 200 } });
    const request = {
      userId: users.find(({ email }) => email === emailOf('administrator'))!.id.toUpperCase(),
      body: { role: 'trader' },
    };
    for (const name of [
      'suspendUser',
      'changeUserRole',
      'issuePasswordReset',
      'clearSecondFactor',
    ] as const) {
      expect((await market.administrator.refused(name, request)).code).toBe('forbidden');
    }
  });

  test('of two administrators who remove each other at once, one remains', async () => {
    const company = await newParticipant(market);
    const [first, second] = [
      await newUser(market, company, 'administrator'),
      await newUser(market, company, 'administrator'),
    ];
    const replies = await Promise.all([
      first.client.send('suspendUser', { userId: second.userId }),
      second.client.send('changeUserRole', { userId: first.userId, body: { role: 'trader' } }),
    ]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 401]);
    const active = await activeUsersOf(market.server.context.databases.general, [company.id]);
    expect(active.filter(({ role }) => role === 'administrator')).toHaveLength(1);
  });
});

test('a restart of the demo undoes what visitors did to its accounts', async () => {
  const server = await startTestServer(await market.postgres.newDatabase(), { clock: market.clock });
  onTestFinished(() => server.stop());
  const users = await demoUsers(server.context);
  const as = (name: string) => new Client(server.url).signIn(`${name}@office.example`, DEMO_PASSWORD);
  const administrator = await as('administrator');
  const userId = users.find(({ role }) => role === 'operator')!.id;
  await administrator.call('changeUserRole', { userId, body: { role: 'finance' } });
  await administrator.call('suspendUser', { userId });
  await setUpAuthenticator(administrator, START, DEMO_PASSWORD);
  await administrator.call('changePassword', {
    body: { password: DEMO_PASSWORD, newPassword: NEW_PASSWORD },
  });
  await administrator.call('setSecondFactorRule', { body: { requiredFrom: iso(START) } });

  expect(await demoUsers(server.context)).toEqual(users);
  for (const name of ['administrator', 'operator']) await (await as(name)).call('listAuctions');
});
