import { expect, test } from 'vitest';
import { juneAuction, openLadder, useDemo, useScene } from './scene';

const scene = useScene('browser', useDemo());

test('a wrong password is refused, and the right one works by keyboard alone', async () => {
  const { stage, others } = scene;
  const { users, password } = await others.anyone('getDemoAccounts', {});
  const finance = users.find((user) => user.role === 'finance')!;
  await stage.sees('Try the demo');
  await stage.field('E-mail address').focus();
  await stage.page.keyboard.type(finance.email);
  await stage.page.keyboard.press('Tab');
  await stage.page.keyboard.type('wrong\n');
  await stage.sees('the password is wrong');
  await stage.page.keyboard.press('ControlOrMeta+A');
  await stage.page.keyboard.type(`${password}\n`);
  await stage.sees('Open the register as a sheet');
  await stage.visit('Auctions');
  await stage.click(/AT → SI monthly/);
  await stage.sees('Only traders can bid');
});

test('a session that ends leads back to the draft, which the next user does not see', async () => {
  const { stage, others } = scene;
  const { sheet, listedAs } = await juneAuction(others);
  const request = stage.page.waitForRequest('**/api/v1/events');
  await openLadder(stage, listedAs);
  await stage.user.type(sheet, 'A10', [[10, 5]]);
  const { url, headers } = { url: (await request).url(), headers: (await request).headers() };
  await fetch(url.replace('events', 'sessions/current'), {
    method: 'DELETE',
    headers: { authorization: headers.authorization! },
  });
  await stage.sees('Your session has ended');

  await stage.click('Sign in as the demo operator');
  await stage.sees('0 companies have bid');
  expect(await stage.user.sheetNames()).not.toContain(sheet);
  await stage.click('Sign out');
  await stage.click('Sign in as the demo trader');
  await stage.sees('You would win 10 MW');
});

test('the pane warns when the server clears by other rules', async () => {
  const { stage, others } = scene;
  const json = { ...(await others.anyone('getServer', {})), rulesVersion: 999 };
  await stage.page.route('**/api/v1/server', (route) => route.fulfill({ json }));
  await stage.reload();
  await stage.sees('The server clears by rules version 999');
});
