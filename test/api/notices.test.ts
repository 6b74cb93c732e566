import { describe, expect, test } from 'vitest';
import { queueMail } from '../../server/mail/outbox';
import { type NewNotice, notify } from '../../server/notices/notify';
import type { Queries } from '../../server/platform/database/database';
import { sql } from '../support/database';
import { emailOf, GATE, START, startTestServer, useMarket } from '../support/server';
import { runTieline } from '../support/server-command';
import { useSmtp } from '../support/smtp';

const smtp = useSmtp();
const market = useMarket({}, smtp.settings);

const MINUTE = 60_000;
const database = () => market.server.context.databases.general;

function tell(
  companyId: string,
  title: string,
  more: Partial<NewNotice> = {},
  queries: Queries = database(),
) {
  return notify(queries, {
    to: [companyId],
    at: START,
    kind: 'test',
    title,
    text: `About ${title}.`,
    ...more,
  });
}

const queue = (...addresses: string[]) =>
  queueMail(database(), ...addresses.map((to) => ({ to, subject: 'Queued', text: 'Text' })));

/** Resolves once nothing is left to send. */
async function drained() {
  const waiting = `SELECT FROM "Notice" WHERE "awaitsMail" UNION ALL SELECT FROM "Mail"`;
  await expect.poll(() => market.sql(waiting)).toEqual([]);
}

const recipientsOf = (subject: string) =>
  smtp.received.flatMap((mail) => (mail.subject === subject ? mail.recipients : [])).sort();

const failures = async () => (await database().mail.findMany()).map((mail) => mail.failures);

async function titlesOf(who: 'operator' | 'otherOperator' | 'rival' | 'trader', kind: string) {
  const { notices } = await market[who].call('listNotices');
  return notices.filter((notice) => notice.kind === kind).map(({ title }) => title);
}

test('notices come latest first in pages, to their company alone, and each user has their own read marks', async () => {
  const { trader, colleague, rival, companies } = market;
  const unread = async (client = trader) => (await client.call('countUnreadNotices')).count;
  const [before, rivalBefore] = [await unread(), await unread(rival)];
  for (const title of ['First', 'Second', 'Third']) await tell(companies.A.id, title, { at: START + 1 });

  const page = await trader.call('listNotices', { query: { limit: 2 } });
  const next = await trader.call('listNotices', { query: { limit: 1, cursor: page.nextCursor! } });
  expect([...page.notices, ...next.notices].map(({ title }) => title)).toEqual(['Third', 'Second', 'First']);
  expect([await unread(), await unread(rival)]).toEqual([before + 3, rivalBefore]);

  const noticeId = page.notices[1]!.id;
  await trader.call('markNoticeRead', { noticeId, body: {} });
  expect([await unread(), await unread(colleague)]).toEqual([before + 2, before + 3]);
  await trader.call('markNoticeRead', { noticeId, body: { withEarlier: true } });
  const { notices } = await trader.call('listNotices');
  expect(notices.filter(({ isRead }) => !isRead).map(({ title }) => title)).toEqual(['Third']);
  expect((await trader.refused('markNoticeRead', { noticeId: 'none', body: {} })).code).toBe('not-found');
});

describe('mail', () => {
  test('each user gets the notices that they chose, never a sealed one, and none once suspended', async () => {
    const daily = await market.publish({ horizon: 'daily' });
    const monthly = await market.publish();
    await drained();
    await market.colleague.call('setNoticeSettings', { body: { byMail: 'important' } });
    await market.finance.call('setNoticeSettings', { body: { byMail: 'none' } });
    expect(await market.finance.call('getNoticeSettings')).toEqual({ byMail: 'none', sendsMail: true });
    await database().user.update({
      where: { email: emailOf('administrator') },
      data: { suspendedAt: new Date() },
    });

    const { id } = market.companies.A;
    await tell(id, 'Sealed', { isSealed: true });
    await tell(id, 'Daily offer', { kind: 'offer-published', auctionId: daily });
    await tell(id, 'Daily cancellation', { kind: 'auction-cancelled', auctionId: daily });
    await tell(id, 'Monthly offer', { kind: 'offer-published', auctionId: monthly });
    await drained();

    const both = [emailOf('colleague'), emailOf('trader')];
    expect(['Sealed', 'Daily offer', 'Daily cancellation', 'Monthly offer'].map(recipientsOf)).toEqual([
      [],
      [emailOf('trader')],
      both,
      both,
    ]);
    const mail = await smtp.nextMail(emailOf('trader'), /Monthly offer/);
    expect(mail.from).toEqual({ name: 'Auction Office', address: 'auctions@test.example' });
    expect(mail.text).toContain(`About Monthly offer.\n\n${market.server.url}/auctions/${monthly}\n`);
  });

  test("a user's text stays text in a header", async () => {
    await tell(market.companies.B.id, 'Žilina =?utf-8?Q?x?=\r\nBcc: other@test.example');
    const mail = await smtp.nextMail(emailOf('rival'), /ilina/);
    expect(mail.subject).toBe('Žilina =?utf-8?Q?x?= Bcc: other@test.example');
    expect(mail).toMatchObject({ recipients: [emailOf('rival')] });
    expect(mail.bcc).toBeUndefined();
  });

  test('a refused address holds up no other mail, is reported once, and is given up after three days', async () => {
    await drained();
    smtp.refusals.set(emailOf('rival'), 550);
    await queue(emailOf('rival'), emailOf('rival'), emailOf('rival'), 'good@test.example');
    await smtp.nextMail('good@test.example');
    await expect.poll(failures).toEqual([1, 1, 1]);
    const alert = [`Mail to ${emailOf('rival')} is refused`];
    expect(await titlesOf('operator', 'mail-refused')).toEqual(alert);
    expect(await titlesOf('rival', 'mail-refused')).toEqual(alert);
    expect(await titlesOf('trader', 'mail-refused')).toEqual([]);

    // The clock stays where it is, since the sessions of the other tests would end.
    await market.sql(
      `UPDATE "Mail" SET "retryAt" = NULL, "refusedSince" = "refusedSince" - interval '3 days'`,
    );
    await drained();
    smtp.refusals.clear();
  });

  test('while the mail server is down an auction clears, the office is told, and the mail follows', async () => {
    const auctionId = await market.publish();
    await drained();
    smtp.condition = 'down';
    await tell(market.companies.B.id, 'During the outage');
    await expect.poll(failures).toEqual([1]);
    expect(await titlesOf('operator', 'mail-stuck')).toEqual([]);

    await market.passGate();
    expect((await market.anyone.call('getAuction', { auctionId })).status).toBe('cleared');
    await expect.poll(() => titlesOf('operator', 'mail-stuck')).toEqual(['Mail is not going out']);

    smtp.condition = 'up';
    await expect
      .poll(() => ((market.clock.time += MINUTE), recipientsOf('During the outage')))
      .toEqual([emailOf('rival')]);
    market.clock.time += 5 * MINUTE;
    await drained();
  });

  test('while the mail server hangs, bids are taken and an auction clears', async () => {
    const auctionId = await market.publish();
    await drained();
    smtp.condition = 'hanging';
    await queue(...Array.from({ length: 4 }, () => 'waiting@test.example'));
    await expect.poll(() => smtp.unanswered.length).toBe(3);

    await market.trader.submit(auctionId, [{ mw: 10, price: '5.00' }]);
    await market.passGate();
    expect((await market.trader.call('getAward', { auctionId })).allocatedMw).toEqual([10]);
    // So the three are still hanging: none has run into its time limit.
    expect(new Set(await failures())).toEqual(new Set([0]));

    smtp.recover();
    market.clock.time = GATE + MINUTE;
    await expect.poll(() => ((market.clock.time += MINUTE), failures())).toEqual([]);
    expect(recipientsOf('Queued').filter((to) => to === 'waiting@test.example')).toHaveLength(4);
  });

  test('two servers send each mail once', async () => {
    await market.addServer();
    const titles = Array.from({ length: 20 }, (_, index) => `Number ${index}`);
    for (const title of titles) await tell(market.companies.B.id, title);
    await drained();
    expect(titles.map(recipientsOf)).toEqual(titles.map(() => [emailOf('rival')]));
  });

  test('a mail outlives a kill and a Ctrl-C in mid-send, and old notices stay behind when mail is first set', async () => {
    const url = await market.postgres.newDatabase();
    const silent = await startTestServer(url);
    const { general } = silent.context.databases;
    const { id, name, eic, kind } = market.companies.B;
    await general.company.create({ data: { id, name, eic, kind } });
    await general.user.create({
      data: { companyId: id, email: 'new@test.example', name, role: 'trader', passwordHash: '' },
    });
    await tell(id, 'Before mail was set', {}, general);
    await queueMail(general, { to: 'patient@test.example', subject: 'Patient', text: 'Text' });
    await silent.stop();

    smtp.condition = 'hanging';
    for (const [index, signal] of (['SIGKILL', 'SIGINT'] as const).entries()) {
      const command = runTieline(['serve', '--port', '0'], {
        env: { ...smtp.environment, DATABASE_URL: url },
      });
      try {
        await command.ready();
        await expect.poll(() => smtp.unanswered.length).toBe(index + 1);
      } finally {
        void command.stop(signal);
      }
      // The poll gives up long before the mail's own time limit.
      await expect
        .poll(() => command.child.signalCode ?? command.child.exitCode)
        .toBe(index === 0 ? 'SIGKILL' : 0);
    }
    const messageIds = smtp.unanswered.map(({ messageId }) => messageId);
    smtp.recover();

    const server = await startTestServer(url, {}, smtp.settings);
    try {
      await tell(id, 'After mail was set', {}, server.context.databases.general);
      const { messageId } = await smtp.nextMail('patient@test.example');
      expect(messageIds).toEqual([messageId, messageId]);
      await smtp.nextMail('new@test.example', /After/);
      await expect.poll(() => sql(url, 'SELECT FROM "Mail"')).toEqual([]);
      expect(recipientsOf('Before mail was set')).toEqual([]);
    } finally {
      await server.stop();
    }
  });
});
