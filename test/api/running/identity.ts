import { randomUUID } from 'node:crypto';
import { afterEach, expect, test } from 'vitest';
import {
  codeAt,
  NEW_PASSWORD,
  newApiKey,
  newEmail,
  newParticipant,
  newUser,
  setUpAuthenticator,
} from '../../support/accounts';
import { CLIENT_SECRET, type TestProvider } from '../../support/identity-provider';
import { emailOf, iso, type Market, PASSWORD, START } from '../../support/server';
import { Client, eventually } from '../../support/server-client';
import { serverWith } from './helpers';

const MINUTE = 60_000;

export function identity(market: Market, local: { provider: TestProvider; privateProviders: string[] }) {
  afterEach(() => void (local.provider.intercept = undefined));
  const registration = () => ({
    issuer: local.provider.issuer,
    clientId: 'tieline',
    clientSecret: CLIENT_SECRET,
    password: PASSWORD,
  });

  /** An account at the provider. */
  function accountOf(email: string, email_verified: unknown = true) {
    const subject = randomUUID();
    local.provider.accounts.set(subject, { email, email_verified });
    return subject;
  }

  /** A company with the provider, an administrator and a trader. */
  async function newCompany() {
    const company = await newParticipant(market);
    const { client: administrator, email: administratorEmail } = await newUser(
      market,
      company,
      'administrator',
    );
    const { redirectUri } = await administrator.call('getIdentityProvider');
    local.provider.register(redirectUri);
    await administrator.call('setIdentityProvider', { body: registration() });
    const trader = await newUser(market, company);
    return {
      company,
      administrator,
      administratorEmail,
      redirectUri,
      ...trader,
      account: accountOf(trader.email),
    };
  }

  /** Up to the provider's answer. */
  async function visit(who: string | { linkCode: string }, account: string) {
    const body = typeof who === 'string' ? { email: who } : who;
    const { state, secret } = await market.anyone.call('beginProviderSignIn', { body });
    const { url } = await market.anyone.call('getAuthorization', { query: { state } });
    expect(url).not.toContain(secret);
    return { secret, returnedTo: await local.provider.visit(url, account) };
  }
  const finish = (body: object) => market.anyone.call('finishProviderSignIn', { body });
  const refusalOf = (body: object) => market.anyone.refused('finishProviderSignIn', { body });
  const clientOf = ({ token }: { token: string }) => new Client(market.server.url, token);

  test('a sign-in begun on one server ends on another, once, and no log or table shows its secrets', async () => {
    const { userId, email, account } = await newCompany();
    const { privateProviders } = local;
    const other = await serverWith(market, { publicUrl: market.server.url, privateProviders });
    const body = await visit(email.toUpperCase(), account);
    await fetch(body.returnedTo);
    const session = await new Client(other.url).call('finishProviderSignIn', { body });
    expect((await clientOf(session).call('getSession')).user.id).toBe(userId);
    expect((await refusalOf(body)).code).toBe('link-not-valid');

    const { code, state } = Object.fromEntries(new URL(body.returnedTo).searchParams);
    const written = [
      ...market.server.logLines,
      ...other.logLines,
      JSON.stringify(await market.sql('TABLE "IdentityProvider"')),
    ].join();
    expect(written).toContain('/sign-in/:companyId');
    expect(
      [code!, state!, body.secret, session.token, CLIENT_SECRET].filter((it) => written.includes(it)),
    ).toEqual([]);
  });

  test("only the company's own users are matched: by verified address first, and then by subject alone", async () => {
    const { administrator, userId, email, account } = await newCompany();
    const refusedAs = async (subject: string) => (await refusalOf(await visit(email, subject))).detail;
    expect(await refusedAs(accountOf(email, false))).toContain('as verified');
    expect(await refusedAs(accountOf(emailOf('operator')))).toContain('has no user');
    expect(await refusedAs('nobody')).toContain('access_denied');
    await finish(await visit(email, account));

    local.provider.accounts.set(account, { email: newEmail() });
    const renamed = await finish(await visit(email, account));
    expect(renamed.user.id).toBe(userId);
    const successor = accountOf(email);
    expect(await refusedAs(successor)).toContain('linked to another account');
    await administrator.call('unlinkIdentity', { userId });
    expect((await clientOf(renamed).refused('getSession')).code).toBe('not-signed-in');
    await finish(await visit(email, successor));
    await administrator.call('suspendUser', { userId });
    expect(await refusedAs(successor)).toContain('suspended');
  });

  test("an answer is of no use in another sign-in, at another company's address, or late", async () => {
    const [own, other] = [await newCompany(), await newCompany()];
    const answer = () => visit(own.email, own.account);
    const [first, second, third] = [await answer(), await answer(), await answer()];
    expect((await refusalOf({ ...first, returnedTo: second.returnedTo })).code).toBe('provider-failed');
    // With the right state, only PKCE stands in the way.
    const swapped = new URL(second.returnedTo);
    swapped.searchParams.set('code', new URL(first.returnedTo).searchParams.get('code')!);
    expect((await refusalOf({ ...second, returnedTo: swapped.href })).detail).toContain('invalid_grant');

    const connections = local.provider.connections;
    const mixedUp = third.returnedTo.replace(own.redirectUri, other.redirectUri);
    expect((await refusalOf({ ...third, returnedTo: mixedUp })).code).toBe('forbidden');
    expect(local.provider.connections).toBe(connections);

    const late = await answer();
    market.clock.time += 10 * MINUTE;
    expect((await refusalOf(late)).code).toBe('link-not-valid');
  });

  test('an invitation is accepted with no password, and a fresh sign-in stands in for one', async () => {
    const { administrator } = await newCompany();
    const email = newEmail();
    const { handOver } = await administrator.call('inviteUser', {
      body: { name: 'New', email, role: 'trader' },
    });
    const link = { linkCode: handOver!.linkCode };
    expect((await market.anyone.refused('beginProviderSignIn', { body: { email } })).code).toBe('not-found');
    expect((await refusalOf(await visit(link, accountOf(newEmail())))).detail).toContain(`is for ${email}`);

    const client = clientOf(await finish(await visit(link, accountOf(email))));
    expect((await market.anyone.refused('signIn', { body: { email, password: PASSWORD } })).code).toBe(
      'wrong-credentials',
    );
    await client.call('createApiKey', { body: { name: 'First' } });
    expect(
      (await market.trader.refused('createApiKey', { body: { name: 'First' } })).errors?.[0]?.field,
    ).toBe('password');
    market.clock.time += 10 * MINUTE;
    expect((await client.refused('createApiKey', { body: { name: 'Second' } })).detail).toContain(
      'fresh sign-in',
    );
  });

  test("the provider replaces neither an authenticator app nor the office's rule", async () => {
    const { email, account } = await newCompany();
    const client = clientOf(await finish(await visit(email, account)));
    const { general } = market.server.context.databases;
    await general.secondFactorRule.create({
      data: { officeId: market.companies.OFFICE.id, requiredFrom: iso(START) },
    });
    const underRule = await client.refused('getLadder', { auctionId: 'none' });
    await general.secondFactorRule.deleteMany();
    expect(underRule.code).toBe('second-factor-required');

    const key = await setUpAuthenticator(client, START, '');
    market.clock.time += MINUTE;
    const body = await visit(email, account);
    for (const code of [undefined, codeAt(key, START)])
      expect((await refusalOf({ ...body, code })).code).toBe('code-required');
    await finish({ ...body, code: codeAt(key, START + MINUTE) });
  });

  test('once it is required only administrators use a password, until another client is set', async () => {
    const { administrator, administratorEmail, userId, email, account, client } = await newCompany();
    const { program } = await newApiKey(client);
    const stream = await client.listen();
    const rule = { body: { isRequired: true } };
    expect((await administrator.refused('setProviderRule', rule)).detail).toContain('Try it yourself');
    const vouched = clientOf(await finish(await visit(email, account)));
    await administrator.call('setProviderRule', rule);

    await eventually(() => expect(stream.end).toBe('clean'));
    const statuses = () =>
      Promise.all([client, vouched, program].map(async (it) => (await it.send('getSession')).status));
    expect(await statuses()).toEqual([401, 200, 200]);
    const { linkCode } = (await administrator.call('issuePasswordReset', { userId })).handOver!;
    for (const [name, body] of [
      ['signIn', { email, password: PASSWORD }],
      ['redeemLink', { linkCode, newPassword: NEW_PASSWORD }],
    ] as const) {
      expect((await market.anyone.refused(name, { body })).code).toBe('provider-required');
    }
    await market.anyone.signIn(administratorEmail, PASSWORD);

    await administrator.call('setIdentityProvider', {
      body: { ...registration(), clientSecret: 'mistyped' },
    });
    expect(await statuses()).toEqual([401, 200, 200]);
    expect((await refusalOf(await visit(email, account))).code).toBe('provider-failed');
    await administrator.call('setIdentityProvider', { body: { ...registration(), clientId: 'another' } });
    expect(await statuses()).toEqual([401, 401, 200]);
    await market.anyone.signIn(email, PASSWORD);
  });

  test('a private address is not even connected to, unless the settings name its host', async () => {
    const { administrator } = await newCompany();
    const { provider } = local;
    const refusalFor = async (issuer: string, client = administrator) =>
      (await client.refused('setIdentityProvider', { body: { ...registration(), issuer } })).code;
    const strict = administrator.on((await serverWith(market, {})).url);
    const connections = provider.connections;
    expect(await refusalFor(provider.issuer, strict)).toBe('provider-failed');
    // The same provider, spelt in ways that the settings do not name.
    for (const name of ['localhost', '[::ffff:127.0.0.1]']) {
      expect(await refusalFor(provider.issuer.replace('127.0.0.1', name))).toBe('provider-failed');
    }
    expect(await refusalFor(`http://${provider.host}`)).toBe('invalid-request');
    expect(provider.connections).toBe(connections);

    provider.intercept = (_, response) =>
      response.writeHead(302, { Location: `${provider.issuer}/elsewhere` }).end();
    expect(await refusalFor(provider.issuer)).toBe('provider-failed');
    expect(provider.connections).toBe(connections + 1);
  });

  test("an ID token that is not signed with the provider's published key is refused", async () => {
    const { email, account } = await newCompany();
    const body = await visit(email, account);
    local.provider.intercept = ({ url }, response) =>
      url === '/jwks' && response.setHeader('Content-Type', 'application/json').end('{"keys":[]}');
    expect((await refusalOf(body)).code).toBe('provider-failed');
  });
}
