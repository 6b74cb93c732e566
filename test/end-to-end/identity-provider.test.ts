import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { codeAt, newEmail, setUpAuthenticator } from '../support/accounts';
import { CLIENT_SECRET, useIdentityProvider } from '../support/identity-provider';
import { emailOf, PASSWORD, START, useMarket } from '../support/server';
import { useMarketScene } from './scene';
import type { Stage } from './stage';

const local = useIdentityProvider();
const market = useMarket({}, { privateProviders: local.privateProviders });

async function openWindow(stage: Stage) {
  const opened = stage.context.waitForEvent('page', (page) => !page.url().endsWith('/healthz'));
  await stage.click('Sign in with your company');
  const window = await opened;
  await window.getByLabel('Account').waitFor();
  return window;
}

async function logIn(window: Page, email: string) {
  local.provider.accounts.set(email, { email, email_verified: true });
  await window.getByLabel('Account').fill(email);
  // Not by a click, which would fail when the window closes under it.
  await window.evaluate(() => void setTimeout(() => document.forms[0]!.submit()));
  await expect.poll(() => window.isClosed()).toBe(true);
}

describe('in Excel', () => {
  const scene = useMarketScene('excel', market);

  test('an administrator sets the provider, and a trader signs in through the Office dialog', async () => {
    const { stage } = scene;
    await stage.signIn(emailOf('administrator'), PASSWORD);
    await stage.visit('Users');
    await stage.click(/^Set an identity provider/);
    local.provider.register(await stage.field('Redirect URI to register').inputValue());
    await stage.field('Issuer').fill(local.provider.issuer);
    await stage.field('Client ID').fill('tieline');
    await stage.field('Client secret').fill(CLIENT_SECRET);
    await stage.field('Your password').fill(PASSWORD);
    await stage.inspect('provider-form');
    await stage.click('Check and save');
    await stage.sees('Require it');
    await stage.screenshot('provider');
    await stage.click('Sign out');

    await stage.field('E-mail address').fill(emailOf('trader'));
    await stage.click('Sign in with your company');
    await stage.sees('Try again, and choose Allow');
    await stage.screenshot('provider-declined');
    await stage.allowDialogs!([local.provider.issuer]);
    await stage.page.evaluate("void officeHost.dialog.show(location.origin + '/healthz', () => {})");
    await stage.click('Sign in with your company');
    await stage.sees('already open');
    await stage.page.evaluate('officeHost.dialog.close()');
    const abandoned = await openWindow(stage);
    await stage.screenshot('provider-waiting');
    await abandoned.close();
    await stage.sees('closed before you had signed in');

    const key = await setUpAuthenticator(market.trader, START);
    await logIn(await openWindow(stage), emailOf('trader'));
    await stage.field('Code from your authenticator app').fill(codeAt(key, START + 30_000));
    await stage.click(/^Sign in$/);
    await stage.sees('Company A trader');
  });
});

describe('in the browser', () => {
  const scene = useMarketScene('browser', market);

  test('an invitation is accepted in a popup that the provider cuts off from its opener', async () => {
    const { stage } = scene;
    const { provider } = local;
    const email = newEmail();
    provider.cutsOpener = true;
    provider.register((await market.administrator.call('getIdentityProvider')).redirectUri);
    await market.administrator.call('setIdentityProvider', {
      body: { issuer: provider.issuer, clientId: 'tieline', clientSecret: CLIENT_SECRET, password: PASSWORD },
    });
    const { handOver } = await market.administrator.call('inviteUser', {
      body: { name: 'Newcomer', email, role: 'trader' },
    });
    await stage.click('I have an invitation');
    await stage.field('Code or link').fill(handOver!.linkCode);
    await stage.click('Continue');
    await stage.sees('Welcome, Newcomer');
    await stage.inspect('provider-invitation');
    await logIn(await openWindow(stage), email);
    await stage.sees('Company A Newcomer');
  });
});
