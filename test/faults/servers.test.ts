import { expect, test } from 'vitest';
import { emailOf, PASSWORD } from '../support/server';
import { eventually } from '../support/server-client';
import { useCluster } from './cluster';
import { insist, startLoad } from './load';

const cluster = useCluster();

const read = (auctionId: string) => cluster.anyone.call('getAuction', { auctionId });
const reaches = (auctionId: string, status: string) =>
  eventually(async () => expect((await read(auctionId)).status).toBe(status));
const count = async (table: string, auctionId: string) =>
  (await cluster.sql(`SELECT FROM "${table}" WHERE "auctionId" = $1`, [auctionId])).length;

/** For the report alone: no test asserts on time. */
function stopwatch() {
  const start = performance.now();
  return () => `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

/** Of its 100 MW, the first company wins 60 and the second 40, at 2.00. The third wins nothing. */
async function contestedAuction() {
  const auctionId = await cluster.publish();
  for (const [index, price] of ['3.00', '2.00', '1.00'].entries())
    await cluster.bidders[index]!.client.submit(auctionId, [{ mw: 60, price }]);
  return auctionId;
}

async function expectClearedOnce(auctionId: string) {
  await reaches(auctionId, 'cleared');
  const [found] = await cluster.sql(
    `SELECT
       (SELECT array_agg(amount::text ORDER BY amount DESC) FROM "Award" WHERE "auctionId" = $1) AS amounts,
       (SELECT count(*)::int FROM "Right" WHERE "auctionId" = $1) AS rights,
       (SELECT count(*)::int FROM "RightMovement" JOIN "Right" won ON won.id = "rightId" WHERE "auctionId" = $1) AS movements,
       (SELECT count(*)::int FROM "Notice" WHERE "auctionId" = $1 AND kind = 'result') AS notices,
       (SELECT array_agg(action ORDER BY id) FROM "AuditEntry"
        WHERE subject = $1 AND action IN ('auction.closed', 'auction.cleared')) AS steps`,
    [auctionId],
  );
  expect(found).toEqual({
    amounts: [`${60 * 2 * 744}.00`, `${40 * 2 * 744}.00`, '0.00'],
    ...{ rights: 2, movements: 2, notices: 3 },
    steps: ['auction.closed', 'auction.cleared'],
  });
}

test('a server that is killed while it bills leaves no gap and no double, and the next run finishes its work', async () => {
  const { bidders, finance } = cluster;
  const auctionId = await cluster.publish();
  // Each of the 22 wins 4 MW. The 12 that are left go to the first one's lower bid, which sets the price of 1.00.
  const bids = [{ mw: 4, price: '2.00' }];
  await Promise.all(bidders.slice(1).map(({ client }) => client.submit(auctionId, bids)));
  await bidders[0]!.client.submit(auctionId, [...bids, { mw: 20, price: '1.00' }]);
  await cluster.reachGate(auctionId);
  await reaches(auctionId, 'cleared');
  const load = await startLoad(cluster);

  // The second transaction has numbered and written its invoices when it comes to check this key.
  const lock = await cluster.block(
    `SELECT FROM "Company" WHERE id = '${bidders.at(-1)!.companyId}' FOR UPDATE`,
  );
  const run = finance.send('runBilling');
  await cluster.kill(await lock.waiter());
  await lock.release();
  expect((await run).status).toBe(502);
  const invoices = () =>
    cluster.sql<{ sequence: number }>(
      'SELECT sequence, "companyId", net::text FROM "Invoice" ORDER BY sequence',
    );
  expect(await invoices()).toHaveLength(20);

  let runs = 0;
  cluster.proxy.dropsReplyTo = ({ url }) => url!.includes('billing') && ++runs === 1;
  const repeated = await insist(finance, 'runBilling');
  expect([runs, JSON.parse(repeated.text)]).toEqual([2, { issued: [], stopped: [] }]);
  expect(await invoices()).toEqual(
    bidders.map(({ companyId }, index) => ({
      sequence: index + 1,
      companyId,
      net: `${(index === 0 ? 16 : 4) * 744}.00`,
    })),
  );
  expect(
    await cluster.sql(`SELECT sum(amount)::text AS owed FROM "JournalLine" WHERE account = 'participants'`),
  ).toEqual([{ owed: `${(100 * 744 * 120) / 100}.00` }]);
  await load.goesOn();
  await load.verify();
});

test('each auction clears once, and streams on every server are told once, also one that moves to another', async () => {
  const ids = await Promise.all([1, 2, 3, 4].map(contestedAuction));
  const clients = cluster.urls().map((url) => cluster.bidders[0]!.client.on(url));
  const streams = await Promise.all(clients.map((client) => client.listen()));
  const left = await clients[0]!.listen();
  left.close();
  // Both servers are made to wait for the same gates, and then let go together.
  const lock = await cluster.block('LOCK TABLE "Closing" IN SHARE MODE');
  await cluster.reachGate(...ids);
  await eventually(async () => {
    const waiting = `SELECT DISTINCT application_name FROM pg_stat_activity WHERE wait_event_type = 'Lock'`;
    expect(await cluster.sql(waiting)).toHaveLength(2);
  });
  await lock.release();
  for (const auctionId of ids) await expectClearedOnce(auctionId);

  for (const stream of [...streams, await clients[1]!.listen(left.lastId)]) {
    const cleared = () => stream.changes().filter(({ type }) => type === 'auction.cleared');
    await eventually(() =>
      expect(
        cleared()
          .map(({ auctionId }) => auctionId)
          .sort(),
      ).toEqual(ids.toSorted()),
    );
    stream.close();
  }
});

test('failed sign-ins on all servers count towards one limit, and a sign-out ends the session on all', async () => {
  const clients = cluster.urls().map((url) => cluster.anyone.on(url));
  const attempt = (turn: number, password: string) =>
    clients[turn % 2]!.refused('signIn', { body: { email: emailOf('rival'), password } });
  for (let turn = 0; turn < 10; turn++) expect((await attempt(turn, 'wrong')).code).toBe('wrong-credentials');
  for (const turn of [0, 1]) expect((await attempt(turn, PASSWORD)).code).toBe('too-many-attempts');

  const here = await clients[0]!.signIn(emailOf('trader'), PASSWORD);
  const there = here.on(clients[1]!.url);
  const stream = await there.listen();
  await here.call('signOut');
  expect((await there.send('listNotices')).status).toBe(401);
  await eventually(() => expect(stream.end).toBe('clean'));
});

test('a ladder whose reply is lost, and that is sent again with its key, is stored once', async () => {
  const seen = new Set<unknown>();
  cluster.proxy.dropsReplyTo = ({ headers: { 'idempotency-key': key } }) =>
    key !== undefined && !seen.has(key) && Boolean(seen.add(key));
  const load = await startLoad(cluster);
  const { acknowledged, repeats } = await load.verify();
  expect(repeats).toBeGreaterThanOrEqual(acknowledged);
});

test('a server that is killed while it takes bids loses none that it acknowledged, and holds no gate', async () => {
  const load = await startLoad(cluster);
  // A submission has written its ladder by the time that it waits for this.
  const lock = await cluster.block('LOCK TABLE "AuditEntry" IN SHARE MODE');
  await cluster.kill(await lock.waiter());
  await lock.release();
  await load.goesOn();
  await cluster.reachGate(load.auctionId);
  await reaches(load.auctionId, 'cleared');

  expect((await load.verify()).repeats).toBeGreaterThan(0);
  const { ladders } = await cluster.operator.call('getBook', { auctionId: load.auctionId });
  expect(ladders.map(({ contentHash }) => contentHash).sort()).toEqual(
    load.runs.map(({ receipts }) => receipts.at(-1)!.contentHash).sort(),
  );
});

test('a server that is killed while it clears leaves no half result, and the other one clears', async ({
  annotate,
}) => {
  const [auctionId, load] = [await contestedAuction(), await startLoad(cluster)];
  // The result and the awards are written before the rights.
  const lock = await cluster.block('LOCK TABLE "Right" IN SHARE MODE');
  await cluster.reachGate(auctionId);
  await cluster.kill(await lock.waiter());
  expect([await count('Closing', auctionId), await count('Result', auctionId)]).toEqual([1, 0]);
  await lock.release();
  const elapsed = stopwatch();
  await expectClearedOnce(auctionId);
  await annotate(`Cleared after ${elapsed()}`);
  await load.goesOn();
  await load.verify();
});

test('after a crash of PostgreSQL, bids, clearing and streams go on, and the next gate is held', async ({
  annotate,
}) => {
  const [auctionId, load] = [await contestedAuction(), await startLoad(cluster)];
  const lock = await cluster.block('LOCK TABLE "Right" IN SHARE MODE');
  await cluster.reachGate(auctionId);
  await lock.waiter();
  await cluster.crashPostgres();
  try {
    for (const url of cluster.urls()) {
      expect((await fetch(`${url}/readyz`)).status).toBe(503);
      expect((await cluster.anyone.on(url).refused('getAuction', { auctionId })).code).toBe('unavailable');
    }
  } finally {
    await cluster.startPostgres();
  }
  const elapsed = stopwatch();
  await load.goesOn();
  await annotate(`All companies bid again after ${elapsed()}`);
  await expectClearedOnce(auctionId);
  await annotate(`Cleared after ${elapsed()}`);
  await cluster.reachGate(load.auctionId);
  await load.verify();
  for (const { events } of load.runs)
    await eventually(() => expect(events()).toContainEqual({ type: 'auction.cleared', auctionId }));

  await reaches(load.auctionId, 'held');
  expect(await read(load.auctionId)).toMatchObject({ hold: { reason: 'outage' }, hasBook: false });
  await cluster.operator.call('closeAuction', { auctionId: load.auctionId });
  await reaches(load.auctionId, 'cleared');
});

test('a gate that passes while no server runs is held, and once extended it takes bids and clears', async () => {
  const auctionId = await cluster.publish();
  const submit = (index: number, price: string) =>
    cluster.bidders[index]!.client.submit(auctionId, [{ mw: 60, price }]);
  await Promise.all([submit(0, '3.00'), submit(2, '1.00')]);
  await cluster.killAll();
  await cluster.reachGate(auctionId);
  await eventually(async () => {
    const connections = `SELECT FROM pg_stat_activity WHERE application_name <> ''`;
    expect(await cluster.sql(connections)).toEqual([]);
  });
  await cluster.addServer();
  await reaches(auctionId, 'held');
  expect((await read(auctionId)).hold?.reason).toBe('outage');
  expect((await cluster.operator.refused('getBook', { auctionId })).code).toBe('bids-sealed');

  const body = { closesAt: new Date(Date.now() + 3_600_000).toISOString(), reason: 'An outage' };
  await cluster.operator.call('postponeAuction', { auctionId, body });
  await submit(1, '2.00');
  await cluster.reachGate(auctionId);
  await expectClearedOnce(auctionId);
});
