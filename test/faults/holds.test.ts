import { expect, test } from 'vitest';
import { beat } from '../../server/platform/heartbeat';
import { createLog } from '../../server/platform/log';
import { startSweeper } from '../../server/platform/sweeper';
import type { NewAuction } from '../../shared/api/auctions';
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

/** A daily auction for Tuesday with a bid in it, whose gate is so many seconds from now. */
async function daily(direction: string, seconds: number, changes: Partial<NewAuction> = {}) {
  const closesAt = iso(clock.time + seconds * SECOND);
  const day = { horizon: 'daily', delivery: '2027-01-12' } as const;
  const auctionId = await market.publish({ ...day, direction, closesAt, ...changes });
  await market.trader.submit(auctionId, [{ ...bid, hour: 1 }]);
  return auctionId;
}

const statusesOf = async (ids: string[]) => (await Promise.all(ids.map(read))).map(({ status }) => status);

test('a daily auction that an outage has held is cancelled when its result is due, where its rules say so', async () => {
  await staySilentUntil(Date.parse('2027-01-11T10:30:00Z'));
  const due = Date.parse('2027-01-11T10:33:00Z');
  const later = { delivery: '2027-01-13', resultsDueAt: iso(due) };
  const ids = [];
  for (const direction of ['AT-SI', 'CZ-AT', 'AT-CZ', 'DE-CH']) ids.push(await daily(direction, 30, later));
  const [auctionId, , extended] = ids as [string, string, string];
  const missed = await daily('SI-AT', 30, { ...later, resultsDueAt: iso(clock.time + MINUTE) });
  await staySilentUntil(clock.time + MINUTE);
  expect(await read(missed)).toMatchObject({ status: 'cancelled', hasBook: false });
  expect(await notices(missed, 'auction-held')).toEqual({});
  expect((await notices(auctionId, 'auction-held')).A).toContain(
    'Unless it is extended or closed by Mon 11 Jan 2027, 11:33 CET, it is cancelled.',
  );
  const body = { closesAt: iso(due + SECOND), reason: 'An outage' };
  await market.operator.call('postponeAuction', { auctionId: extended, body });

  await stayUpUntil(due - 1);
  expect(await statusesOf(ids)).toEqual(['held', 'held', 'open', 'held']);
  await stayUpUntil(due + SECOND);
  expect(await statusesOf(ids)).toEqual(['cancelled', 'cancelled', 'cleared', 'held']);
  const reason =
    'The service was down in the last minutes before its gate, and it was not completed by Mon 11 Jan 2027, 11:33 CET.';
  const told = `All its bids are void. ${reason}`;
  expect(await notices(auctionId, 'auction-cancelled')).toEqual({
    ...{ A: told, B: told, C: told, D: told },
    OFFICE: `${reason} So its rules cancel it, and the participants have been told.`,
  });
  const rerun = { auctionId, body: { closesAt: iso(clock.time + MINUTE) } };
  const again = await market.operator.call('rerunAuction', rerun);
  expect(again.status).toBe('open');

  // Its result is due at its gate, which would leave the operator no time to answer an outage.
  await staySilentUntil(clock.time + 2 * MINUTE);
  expect((await read(again.id)).status).toBe('held');
  expect((await notices(again.id, 'auction-held')).A).toContain('or closed by Tue 12 Jan 2027');
});

test('nothing is sold that can no longer be nominated, whether it was sealed or closed when the service went down', async () => {
  const [closed, sealed] = [await daily('CH-DE', 1), await daily('DE-CH', 60)];
  const cancelled = [await daily('CZ-AT', 1), await daily('AT-CZ', 60), await daily('AT-SI', 60)];
  await market.sql(`ALTER TABLE "Result" ADD CONSTRAINT out_of_order CHECK (false) NOT VALID`);
  await stayUpUntil(clock.time + SECOND);
  // The latest of the three deadlines for nominating. Delivery is still 9½ hours away.
  await staySilentUntil(Date.parse('2027-01-11T14:30:00+01:00'));
  await market.sql('ALTER TABLE "Result" DROP CONSTRAINT out_of_order');
  expect(await market.server.sweeper.sweep()).toBe(true);

  const all = [closed, sealed, ...cancelled];
  expect(await market.sql('SELECT "auctionId" FROM "Award" WHERE "auctionId" = ANY($1)', [all])).toEqual([]);
  const text = (time: string) =>
    `It had no result by Mon 11 Jan 2027, ${time} CET, and a later one leaves the winners no time to nominate.`;
  expect(await read(sealed)).toMatchObject({ hold: { reason: 'too-late', text: text('14:15') } });
  expect(await read(closed)).toMatchObject({ status: 'closed', needsApproval: true });
  expect((await notices(closed, 'result-withheld')).A).toContain(text('14:15'));
  expect(await statusesOf(cancelled)).toEqual(['cancelled', 'cancelled', 'cancelled']);
  expect((await read(cancelled[0]!)).reason).toBe(text('12:45'));
  expect((await market.operator.refused('closeAuction', { auctionId: sealed })).code).toBe('deadline-passed');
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
