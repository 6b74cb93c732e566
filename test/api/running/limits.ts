import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { followChanges } from '../../../addin/sync/change-feed';
import { createClient } from '../../../addin/sync/client';
import { send } from '../../../addin/sync/submission';
import { newApiKey, newUser } from '../../support/accounts';
import type { Market } from '../../support/server';
import { Client, eventually, problemOf } from '../../support/server-client';
import { BIDS, ROOMY, serverWith } from './helpers';

/** Holds the limits' window still, however slow the machine, and returns a way to move it on. */
function holdWindow() {
  const start = performance.now();
  const now = vi.spyOn(performance, 'now').mockReturnValue(start);
  return (seconds: number) => now.mockReturnValue(start + seconds * 1000);
}

export function limits(market: Market) {
  afterEach(() => void vi.restoreAllMocks());

  test("neither an address's strangers nor a user's own reading can cost them a bid", async () => {
    const { url } = await serverWith(market, {
      limits: { ...ROOMY, submissions: 2, requests: 2, anonymous: 3 },
    });
    const auctionId = await market.publish();
    const [trader, stranger] = [market.trader.on(url), new Client(url, 'made-up')];
    const program = (await newApiKey(market.trader)).program.on(url);
    const moveTo = holdWindow();

    expect((await fetch(`${url}/results`)).status).toBe(200);
    await stranger.call('getServer');
    expect((await stranger.send('getSession')).status).toBe(401);
    for (const reply of [fetch(`${url}/results`), stranger.send('getServer'), stranger.send('getSession')]) {
      expect((await problemOf(await reply)).code).toBe('too-many-requests');
    }
    for (const page of ['/healthz', '/manifest.xml']) expect((await fetch(url + page)).status).toBe(200);

    for (const caller of [trader, program]) await caller.call('listAuctions');
    moveTo(3);
    const refused = await trader.send('listAuctions');
    expect([refused.status, refused.headers.get('Retry-After')]).toEqual([429, '7']);

    for (const version of [0, 1]) await trader.submit(auctionId, BIDS, version);
    expect((await trader.submitRefused(auctionId, BIDS, 2)).detail).toContain('was not carried out');
    await market.colleague.on(url).submit(auctionId, BIDS, 2);
    moveTo(10.001);
    await trader.call('listAuctions');
  });

  test('a stream that is opened with no valid token counts towards its address', async () => {
    const { url } = await serverWith(market, { limits: { ...ROOMY, anonymous: 1 } });
    const stranger = new Client(url, 'made-up');
    holdWindow();
    await expect(stranger.listen()).rejects.toThrow('401');
    await expect(stranger.listen()).rejects.toThrow('429');
  });

  test('requests and streams on one server count on another, and a closed stream frees its place', async () => {
    const settings = { limits: { ...ROOMY, submissions: 3, streams: 4 } };
    const [first, second] = [await serverWith(market, settings), await serverWith(market, settings)];
    const { client } = await newUser(market);
    const auctionId = await market.publish();
    holdWindow();
    for (const version of [0, 1, 2]) await client.on(first.url).submit(auctionId, BIDS, version);
    const streams = await Promise.all([1, 2, 3, 4].map(() => client.on(first.url).listen()));

    // Each try is closed again, so only the first server's can fill the limit.
    const tryStream = async () => (await client.on(second.url).listen()).close();
    await eventually(() => expect(tryStream()).rejects.toThrow('429'));
    expect((await client.on(second.url).submitRefused(auctionId, BIDS, 3)).code).toBe('too-many-requests');
    streams.forEach((stream) => stream.close());
    await eventually(tryStream);
  });

  test('the pane waits and reads again, but shows a submission as refused and never repeats it', async () => {
    const server = await serverWith(market, { limits: { ...ROOMY, submissions: 1, requests: 1 } });
    const { client } = await newUser(market);
    const auctionId = await market.publish();
    const refusals = () => server.logLines.filter((line) => line.includes('"status":429')).length;
    const call = createClient({ origin: server.url, token: () => client.token!, onTokenRefused: vi.fn() });
    const moveTo = holdWindow();
    await client.on(server.url).submit(auctionId, BIDS);
    await call('getSession', {});
    moveTo(9);

    const answer = await send(call, { auctionId, bids: [], baseVersion: 1, idempotencyKey: 'a'.repeat(32) });
    expect(answer).toMatchObject({ kind: 'refused', problem: { code: 'too-many-requests' } });
    const reading = call('getLadder', { auctionId });
    await eventually(() => expect(refusals()).toBeGreaterThanOrEqual(2));
    moveTo(11);
    expect((await reading).version).toBe(1);

    moveTo(20);
    const listener = { onEvent: vi.fn(), onConnected: vi.fn(), onLost: vi.fn(), onTokenRefused: vi.fn() };
    onTestFinished(followChanges(server.url, client.token!, listener));
    await eventually(() => expect(listener.onLost).toHaveBeenCalled());
    moveTo(22);
    await eventually(() => expect(listener.onEvent).toHaveBeenCalled());
    expect(listener.onTokenRefused).not.toHaveBeenCalled();
  });
}
