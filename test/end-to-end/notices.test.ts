import { expect, test } from 'vitest';
import { notify } from '../../server/notices/notify';
import { emailOf, GATE, iso, PASSWORD, START, useMarket } from '../support/server';
import { useMarketScene } from './scene';

const market = useMarket();
const scene = useMarketScene('browser', market);

test('a trader gets a notice, reads the audit log as a sheet, and finds the result on the public page', async () => {
  const { stage } = scene;
  const { page } = stage;
  const bell = (name: string) => stage.pane.getByRole('button', { name, exact: true });
  const auctionId = await market.publish({ horizon: 'daily', publishesCurve: true });
  const [latest] = (await market.trader.call('listNotices')).notices;
  if (latest)
    await market.trader.call('markNoticeRead', { noticeId: latest.id, body: { withEarlier: true } });
  await stage.signIn(emailOf('trader'), PASSWORD);
  await bell('Notices').waitFor();

  const notice = { to: [market.companies.A.id], at: START, kind: 'test', text: 'It tells of something.' };
  await notify(
    market.server.context.databases.general,
    { ...notice, title: 'On an auction', auctionId },
    { ...notice, title: 'On nothing else' },
  );
  await bell('Notices, 2 unread').click();
  await stage.sees(/On nothing else New .* On an auction New/);
  await stage.inspect('notices');
  await stage.click(/On an auction/);
  await stage.sees('CZ → AT daily');
  await bell('Notices, 1 unread').click();
  await stage.click('Mark all as read');
  await bell('Notices').waitFor();

  await stage.click('Notices by e-mail');
  await stage.field('None').check();
  await stage.inspect('notices-by-mail');
  await stage.click('Save');
  await stage.sees('On an auction');
  expect((await market.trader.call('getNoticeSettings')).byMail).toBe('none');

  const sheet = `Audit ${auctionId}`;
  await market.trader.submit(auctionId, [{ hour: 1, mw: 80, price: '9.00' }]);
  await stage.visit('Audit log');
  await stage.field('Auction').fill(auctionId);
  await stage.click('Open as a sheet');
  await stage.sees('The sheet has 1 entry');
  await stage.user.type(sheet, 'J6', [['Checked']]);
  await market.colleague.submit(auctionId, [{ hour: 1, mw: 90, price: '9.00' }], 1);
  await stage.click('Open as a sheet');
  await stage.sees('The sheet has 2 entries');
  const submitted = ['2027-01-11 11:00:00', 'CET', 'Ladder submitted', auctionId];
  expect(await stage.user.readText(sheet, 'A6:E7')).toEqual([
    [...submitted, `trader (${emailOf('trader')})`],
    [...submitted, `colleague (${emailOf('colleague')})`],
  ]);
  await stage.shows(sheet, 'J6:J7', [['Checked'], [null]]);
  await stage.inspect('audit-log');

  await market.rival.submit(auctionId, [{ hour: 1, mw: 50, price: '5.00' }]);
  await market.publish({ closesAt: iso(GATE + 3_600_000) });
  await market.passGate();
  await page.setViewportSize({ width: 360, height: 740 });
  const inspect = async (heading: string | RegExp, name: string) => {
    await page.getByRole('heading', { level: 1, name: heading }).waitFor();
    await page.waitForLoadState();
    expect(
      await page.evaluate(() => [document.documentElement.scrollWidth, document.scripts.length]),
    ).toEqual([360, 0]);
    await stage.inspect(name);
  };
  await page.goto(market.server.url);
  await inspect('Auction calendar', 'public-calendar');
  await market.operator.call('setCapacity', { body: { direction: 'CZ-AT', mw: [1200] } });
  await market.operator.call('setCapacity', { body: { direction: 'AT-CZ', mw: [800] } });
  await page.getByRole('link', { name: 'Intraday' }).click();
  await inspect('Intraday capacity', 'public-intraday');
  await page.getByRole('link', { name: 'Results' }).click();
  await inspect('Results', 'public-results');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('link', { name: /CZ → AT daily/ }).click();
  await inspect(/CZ → AT daily/, 'public-auction');
  await page.getByRole('combobox', { name: 'Hour' }).selectOption('01:00–02:00');
  await page.getByRole('button', { name: 'Show' }).click();
  await page.getByText('There was no valid bid for this hour').waitFor();
});
