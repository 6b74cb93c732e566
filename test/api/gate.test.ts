import { expect, test } from 'vitest';
import { POOL_SIZES } from '../../server/platform/database/database';
import { connect, waitingForLocks } from '../support/database';
import { GATE, iso, useMarket } from '../support/server';
import { eventually, versioned } from '../support/server-client';

const market = useMarket();
const bid = { mw: 10, price: '1.00' };

const statusOf = async (auctionId: string) => (await market.anyone.call('getAuction', { auctionId })).status;
const untilWaiting = (count: number) =>
  eventually(async () => expect(await waitingForLocks(market.databaseUrl)).toBeGreaterThanOrEqual(count));

/** Holds a lock in a transaction of its own, until the result is called. */
async function hold(statement: string) {
  const client = await connect(market.databaseUrl);
  await client.query(`BEGIN; ${statement}`);
  return () => client.end();
}

test('a ladder a millisecond before the gate binds, and one at its instant is late', async () => {
  const auctionId = await market.publish();
  market.clock.time = GATE - 1;
  expect((await market.trader.submit(auctionId, [bid])).receivedAt).toBe(iso(GATE - 1));
  market.clock.time = GATE;
  const late = { code: 'gate-closed', bindingVersion: 1 };
  expect(await market.trader.submitRefused(auctionId, [{ ...bid, mw: 20 }], 1)).toMatchObject(late);
  expect(await market.trader.refused('withdrawLadder', { auctionId, headers: versioned(1) })).toMatchObject(
    late,
  );
  await market.passGate();
  expect((await market.trader.call('getAward', { auctionId })).allocatedMw).toEqual([10]);
});

test('a closed gate stays closed when the clock steps back', async () => {
  const auctionId = await market.publish();
  await market.passGate();
  market.clock.time = GATE - 1000;
  expect((await market.trader.submitRefused(auctionId, [bid])).code).toBe('gate-closed');
});

test('closing waits for a ladder that was received in time, and a later one queues behind it', async () => {
  const auctionId = await market.publish();
  const release = await hold('LOCK TABLE "LadderVersion" IN SHARE MODE');
  const slow = market.trader.submit(auctionId, [bid]);
  await untilWaiting(1);
  market.clock.time = GATE;
  await untilWaiting(2);
  expect((await market.operator.refused('getBook', { auctionId })).code).toBe('bids-sealed');
  const late = market.rival.submitRefused(auctionId, [bid]);
  await release();

  const { contentHash } = await slow;
  expect((await late).code).toBe('gate-closed');
  await market.passGate();
  await market.passGate();
  expect((await market.operator.call('getBook', { auctionId })).ladders).toMatchObject([{ contentHash }]);
});

test('a ladder is taken, and the gate closed, while other work has used up its connections', async () => {
  const [auctionId, other] = [await market.publish(), await market.publish({ closesAt: iso(GATE + 1000) })];
  const release = await hold('LOCK TABLE "SignInCounter"');
  const body = { email: 'someone@test.example', password: 'wrong' };
  const crowd = Array.from({ length: POOL_SIZES.general + 5 }, () => market.anyone.send('signIn', { body }));
  await untilWaiting(POOL_SIZES.general);
  try {
    expect((await market.trader.submit(auctionId, [bid])).version).toBe(1);
    expect((await market.trader.submitRefused(other, [bid], 4)).code).toBe('version-conflict');
    market.clock.time = GATE;
    await eventually(async () => {
      expect(await market.sql('SELECT FROM "Award" WHERE "auctionId" = $1', [auctionId])).toHaveLength(1);
    });
  } finally {
    await release();
    await Promise.all(crowd);
  }
});

test('an auction that cannot be closed, or cleared, holds up no other and is tried again', async () => {
  const [stuck, broken] = [
    await market.publish({ closesAt: iso(GATE - 2) }),
    await market.publish({ closesAt: iso(GATE - 1) }),
  ];
  const sound = await market.publish();
  const release = await hold(`SELECT FROM "Auction" WHERE id = '${stuck}' FOR UPDATE`);
  await market.sql(`ALTER TABLE "Result" ADD CONSTRAINT out_of_order CHECK ("auctionId" <> '${broken}')`);
  market.clock.time = GATE;
  await eventually(async () => expect(await statusOf(sound)).toBe('cleared'));
  expect([await statusOf(stuck), await statusOf(broken)]).toEqual(['closed', 'closed']);
  expect((await market.operator.refused('getResult', { auctionId: broken })).code).toBe('no-result-yet');
  await eventually(() => expect(market.server.logLines.join('')).toContain(`clear ${broken}`));

  await release();
  await market.sql('ALTER TABLE "Result" DROP CONSTRAINT out_of_order');
  await eventually(async () =>
    expect([await statusOf(stuck), await statusOf(broken)]).toEqual(['cleared', 'cleared']),
  );
});

test('the server goes on after the database has dropped all its connections', async () => {
  const auctionId = await market.publish();
  const stream = await market.trader.listen();
  await market.sql(
    `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE application_name LIKE 'tieline-%'`,
  );
  await eventually(() => market.trader.submit(auctionId, [bid], 0, 'after-the-outage'));
  const resumed = await market.trader.listen(stream.lastId);
  market.clock.time = GATE;
  await eventually(() => {
    expect(resumed.changes()).toContainEqual({ type: 'ladder.changed', auctionId, version: 1 });
    expect(resumed.changes()).toContainEqual({ type: 'auction.cleared', auctionId });
  });
});
