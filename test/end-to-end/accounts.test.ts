import { expect, test } from 'vitest';
import { codeAt, NEW_PASSWORD, setUpAuthenticator } from '../support/accounts';
import { emailOf, iso, PASSWORD, START, useMarket } from '../support/server';
import { Client } from '../support/server-client';
import { useMarketScene } from './scene';

const market = useMarket();
const scene = useMarketScene('browser', market);

test('an invited trader joins, is led to a second factor, makes an API key, and is suspended', async () => {
  const { stage } = scene;
  const field = (label: string) => stage.pane.getByLabel(label, { exact: true });
  const email = 'newcomer@test.example';

  await stage.signIn(emailOf('administrator'), PASSWORD);
  await stage.click('Menu');
  await stage.click(/^Users/);
  await stage.click('Invite a user');
  await field('Name').fill('Newcomer');
  await field('E-mail address').fill(email);
  await stage.click(/^Invite$/);
  const link = await field('Link, for a browser').inputValue();
  await stage.inspect('invited');
  await stage.click('Sign out');

  await stage.page.goto(link);
  await stage.sees('Welcome, Newcomer');
  expect(stage.page.url()).toBe(`${market.server.url}/workbook`);
  await field('New password').fill(NEW_PASSWORD);
  await field('The same again').fill(NEW_PASSWORD);
  await stage.click('Set the password and sign in');
  await stage.sees('Company A Newcomer');

  await market.operator.call('setSecondFactorRule', { body: { requiredFrom: iso(START + 60_000) } });
  await stage.sees('From Mon 11 Jan 2027, 11:01 CET you need an authenticator app');
  await market.operator.call('setSecondFactorRule', { body: { requiredFrom: iso(START) } });
  await stage.sees('The auction office requires this before you go on');
  await field('Your password').fill(NEW_PASSWORD);
  await stage.click('Show the QR code');
  const key = (await stage.pane.locator('code').innerText()).replaceAll(' ', '');
  await stage.inspect('authenticator');
  expect(await stage.text()).not.toContain('No connection');
  await field('The code that the app now shows').fill(codeAt(key, START));
  await stage.click('Confirm');
  await stage.sees('Auctions');

  await stage.click('Sign out');
  await field('E-mail address').fill(email);
  await field('Password').fill(NEW_PASSWORD);
  await stage.click(/^Sign in$/);
  await field('Code from your authenticator app').fill(codeAt(key, START + 30_000));
  await stage.click(/^Sign in$/);
  await stage.click('Menu');
  await stage.click(/^My account/);
  await stage.click(/^API keys/);
  await stage.click('New API key');
  await field('Name').fill('Night desk');
  await field('Your password').fill(NEW_PASSWORD);
  await stage.click('Create the key');
  const { user } = await new Client(market.server.url, await field('API key').inputValue()).call(
    'getSession',
  );
  expect(user.email).toBe(email);

  // The rule binds the administrator too.
  await setUpAuthenticator(market.administrator, START);
  await market.administrator.call('suspendUser', { userId: user.id });
  await stage.sees('Your session has ended');
});
