import { expect, test } from 'vitest';
import { NEW_PASSWORD, newApiKey, newUser } from '../../support/accounts';
import { GATE, type Market, PASSWORD } from '../../support/server';
import { eventually } from '../../support/server-client';
import { BIDS } from './helpers';

export function monitoring(market: Market) {
  const scrape = async () => (await fetch(`http://127.0.0.1:${market.server.metricsPort!}/metrics`)).text();
  const figure = async (name: string) => {
    const line = (await scrape()).split('\n').find((text) => text.startsWith(`tieline_${name} `));
    return Number(line?.split(' ').at(-1) ?? 0);
  };

  async function resetLink(userId: string) {
    return (await market.administrator.call('issuePasswordReset', { userId })).handOver!.linkCode;
  }

  test('a reset revokes the API keys, unless their owner keeps them', async () => {
    const { userId, client } = await newUser(market);
    const { program } = await newApiKey(client);
    for (const [keepsApiKeys, status] of [
      [true, 200],
      [undefined, 401],
    ] as const) {
      const linkCode = await resetLink(userId);
      expect((await market.anyone.call('inspectLink', { body: { linkCode } })).apiKeyCount).toBe(1);
      await market.anyone.call('redeemLink', { body: { linkCode, newPassword: NEW_PASSWORD, keepsApiKeys } });
      expect((await program.send('listAuctions')).status).toBe(status);
    }
  });

  test('neither the log nor the metrics hold a secret, or tell who has bid where', async () => {
    const { userId, email, client } = await newUser(market);
    const { key, program } = await newApiKey(client);
    const auctionId = await market.publish();
    const linkCode = await resetLink(userId);
    const linesBefore = market.server.logLines.length;
    await market.anyone.signIn(email, PASSWORD);
    await program.submit(auctionId, BIDS);
    await client.submitRefused(auctionId, BIDS);
    // As mail programs and people mangle them.
    const paths = [
      `/workbook%23code=${linkCode}`,
      `/api/v1/${key}`,
      `/api/v1/auctions/${key}`,
      `/?code=${linkCode}`,
    ];
    for (const path of paths) await (await fetch(market.server.url + path)).text();

    await eventually(() => expect(market.server.logLines.length).toBeGreaterThanOrEqual(linesBefore + 7));
    const log = market.server.logLines.slice(linesBefore).join('');
    expect(log).toContain('"method":"PUT","route":"/api/v1/auctions/:auctionId/ladder","status":412');
    const hidden = [
      PASSWORD,
      key,
      client.token!,
      linkCode,
      email,
      userId,
      market.companies.A.id,
      auctionId,
      '4321.98',
    ];
    for (const text of [log, await scrape()])
      expect(hidden.filter((word) => text.includes(word))).toEqual([]);
  });

  test('the metrics count submissions, streams and mail, and the public port has none', async () => {
    const submissions = 'request_seconds_count{kind="submission"}';
    const before = await figure(submissions);
    await market.trader.submit(await market.publish(), BIDS);
    const stream = await market.trader.listen();
    await market.sql(
      `INSERT INTO "Mail" (id, "to", subject, text) VALUES (gen_random_uuid(), 'a@test.example', '', '')`,
    );
    expect(await figure(submissions)).toBe(before + 1);
    expect([await figure('open_streams'), await figure('mail_backlog')]).toEqual([1, 1]);
    expect(await scrape()).toContain('tieline_pool_connections{pool="submissions",state="waiting"} 0');
    stream.close();
    await expect.poll(() => figure('open_streams')).toBe(0);
    expect((await fetch(`${market.server.url}/metrics`)).status).toBe(404);
  });

  test('a gate that cannot be closed shows as lag and as failed tasks', async () => {
    await market.publish();
    expect([await figure('gate_lag_seconds'), await figure('task_failures_total')]).toEqual([0, 0]);
    await market.sql(`ALTER TABLE "Auction" ADD CONSTRAINT stuck CHECK (state = 'published') NOT VALID`);
    market.clock.time = GATE + 42_000;
    await market.server.sweeper.sweep();
    expect(await figure('gate_lag_seconds')).toBe(42);
    expect(await figure('task_failures_total')).toBeGreaterThan(0);
    await market.sql('ALTER TABLE "Auction" DROP CONSTRAINT stuck');
    await market.server.sweeper.sweep();
    expect([await figure('gate_lag_seconds'), await figure('database_up')]).toEqual([0, 1]);
  });
}
