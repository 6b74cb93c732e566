import { expect, test } from 'vitest';
import { beat } from '../../server/platform/heartbeat';
import { createLog } from '../../server/platform/log';
import { startSweeper } from '../../server/platform/sweeper';
import { connect, waitingForLocks } from '../support/database';
import { iso, START, useMarket } from '../support/server';

const [SECOND, MINUTE] = [1000, 60_000];
const bid = { mw: 10, price: '1.00' };

/** The server takes it for real time. So a step of it is time in which the server was silent. */
const clock = { isSteady: true, time: START, now: () => Promise.resolve(clock.time) };
const market = useMarket({ clock });

async function stayUpUntil(time: number) {
  while (clock.time < time) {
    clock.time = Math.min(time, clock.time + 15 * SECOND);
    await beat(market.server.context);
  }
  await market.server.sweeper.sweep();
}

async function staySilentUntil(time: number) {
  await market.sql(`UPDATE "Session" SET "expiresAt" = '2300-01-01'`);
  clock.time = time;
  await beat(market.server.context);
  await market.server.sweeper.sweep();
}

const read = (auctionId: string) => market.anyone.call('getAuction', { auctionId });

async function notices(auctionId: string, kind: string) {
  const rows = await market.sql<{ name: string; text: string }>(
    `SELECT name, text FROM "Notice" JOIN "Company" ON "Company".id = "companyId"
     WHERE "auctionId" = $1 AND "Notice".kind = $2`,
    [auctionId, kind],
  );
  return Object.fromEntries(rows.map(({ name, text }) => [name.replace('Company ', ''), text]));
}

test('an outage holds the gates in it and for five minutes after it, sealed, and everyone is told why', async () => {
  const [down, up] = [START + MINUTE, START + MINUTE + 16 * SECOND];
  const gates = [down, down + SECOND, up + 5 * MINUTE - 1, up + 5 * MINUTE];
  const ids = [];
  for (const gate of gates) ids.push(await market.publish({ closesAt: iso(gate) }));
  const auctionId = ids[1]!;
  await market.trader.submit(auctionId, [bid]);
  await stayUpUntil(down);
  await staySilentUntil(up);
  ids.push(await market.publish({ closesAt: iso(up + MINUTE) }));
  await stayUpUntil(up + 5 * MINUTE);

  const auctions = await Promise.all(ids.map(read));
  expect(auctions.map(({ status }) => status)).toEqual(['cleared', 'held', 'held', 'cleared', 'cleared']);
  const text =
    'The service was down in the last minutes before the gate, from Mon 11 Jan 2027, 11:01:00 CET to Mon 11 Jan 2027, 11:01:16 CET.';
  expect(auctions[1]).toMatchObject({ hold: { reason: 'outage', text }, hasBook: false });
  expect((await market.operator.refused('getBook', { auctionId })).code).toBe('bids-sealed');
  const told = `${text} Its bids stay sealed. The office decides how it goes on.`;
  expect(await notices(auctionId, 'auction-held')).toEqual({
    ...{ A: told, B: told, C: told, D: told },
    OFFICE: `${text} Its bids stay sealed. Extend it, so that all can bid, or close it with the bids that are in.`,
  });

  expect((await market.operator.call('closeAuction', { auctionId })).hold).toBeNull();
  await market.server.sweeper.sweep();
  expect((await market.trader.call('getAward', { auctionId })).allocatedMw).toEqual([10]);
});

test('an extended auction is held again by a new outage, but not by the one that it was extended for', async () => {
  const auctionId = await market.publish({ closesAt: iso(clock.time + 10 * SECOND) });
  const extend = () =>
    market.operator.call('postponeAuction', {
      auctionId,
      body: { closesAt: iso(clock.time + MINUTE), reason: 'An outage' },
    });
  await staySilentUntil(clock.time + MINUTE);
  expect(await extend()).toMatchObject({ status: 'open', hold: null });
  await staySilentUntil(clock.time + MINUTE);
  expect((await read(auctionId)).hold?.reason).toBe('outage');
  await extend();
  await market.rival.submit(auctionId, [bid]);
  await stayUpUntil(clock.time + MINUTE);
  expect(await market.anyone.call('getResult', { auctionId })).toMatchObject({ bidders: 1 });
});

test('a sweep that is stalled past a gate is no outage', async () => {
  const gate = clock.time + 30 * SECOND;
  const auctionId = await market.publish({ closesAt: iso(gate) });
  const blocker = await connect(market.databaseUrl);
  await blocker.query('BEGIN; LOCK TABLE "Auction"');
  await expect.poll(() => waitingForLocks(market.databaseUrl)).toBeGreaterThan(0);
  while (clock.time < gate) {
    clock.time += 15 * SECOND;
    await expect.poll(() => market.sql('SELECT at FROM "Heartbeat"')).toEqual([{ at: new Date(clock.time) }]);
  }
  await blocker.end();
  await market.server.sweeper.sweep();
  expect((await read(auctionId)).status).toBe('cleared');
});

test('nothing is cleared once delivery has begun, whether it was sealed or closed when the service went down', async () => {
  const day = { horizon: 'daily', delivery: '2027-01-12' } as const;
  const closed = await market.publish({ ...day, closesAt: iso(clock.time + SECOND) });
  const sealed = await market.publish({ ...day, direction: 'AT-CZ', closesAt: iso(clock.time + MINUTE) });
  for (const auctionId of [closed, sealed]) await market.trader.submit(auctionId, [{ ...bid, hour: 1 }]);
  await market.sql(`ALTER TABLE "Result" ADD CONSTRAINT out_of_order CHECK ("auctionId" <> '${closed}')`);
  await stayUpUntil(clock.time + SECOND);
  await staySilentUntil(Date.parse('2027-01-11T23:00:00Z'));
  await market.sql('ALTER TABLE "Result" DROP CONSTRAINT out_of_order');
  expect(await market.server.sweeper.sweep()).toBe(true);

  const text = 'Delivery began on Tue 12 Jan 2027, 00:00 CET, before the auction could be cleared.';
  expect(await read(sealed)).toMatchObject({ status: 'held', hold: { reason: 'delivery-begun', text } });
  expect(await read(closed)).toMatchObject({ status: 'closed', needsApproval: true });
  expect((await notices(closed, 'result-withheld')).A).toContain(text);
  expect(await market.sql('SELECT FROM "Right" WHERE "auctionId" = ANY($1)', [[closed, sealed]])).toEqual([]);
  for (const auctionId of [closed, sealed]) {
    const body = { reason: 'An outage' };
    expect((await market.operator.call('cancelAuction', { auctionId, body })).status).toBe('cancelled');
  }
});

test('a duty that does not end holds up no lane ahead of it', async () => {
  let [gatePasses, isBusy] = [0, false];
  let release = () => {};
  const endless = new Promise<void>((resolve) => (release = resolve));
  const gates = () => Promise.resolve([{ name: 'close', run: () => (gatePasses++, Promise.resolve()) }]);
  const long = () => Promise.resolve([{ name: 'long', run: () => ((isBusy = true), endless) }]);
  const sweeper = startSweeper([[gates], [long]], createLog('silent'));
  await expect.poll(() => isBusy).toBe(true);
  const before = gatePasses;
  await expect.poll(() => gatePasses).toBeGreaterThan(before + 1);
  release();
  await sweeper.stop();
});
