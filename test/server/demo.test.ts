import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { demo } from '../../server/demo/demo';
import type { RunningServer } from '../../server/start';
import type { Auction } from '../../shared/api/auctions';
import { type ScratchPostgres, sql, startScratchPostgres } from '../support/database';
import { iso, startTestServer } from '../support/server';
import { Client, eventually } from '../support/server-client';
import { variants } from '../support/thorough';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const GATE_TIMES: Record<string, string> = {
  'AT-SI': '09:20',
  'SI-AT': '09:15',
  'CZ-AT': '09:45',
  'HU-RS': '09:30',
};
const viennaTime = new Intl.DateTimeFormat('en-GB', { timeZone: 'Europe/Vienna', timeStyle: 'short' });

let postgres: ScratchPostgres;
let running: RunningServer | undefined;
beforeAll(async () => {
  postgres = await startScratchPostgres();
  return () => postgres.stop();
});
afterEach(() => running?.stop());

/** Starts the demo, or starts it again, with real time standing still. */
async function startAt(databaseUrl: string, realTime: number) {
  await running?.stop();
  const server = await startTestServer(databaseUrl, { extend: demo(() => realTime) }, { mode: 'demo' });
  running = server;
  const anyone = new Client(server.url);
  const { password, users } = await anyone.call('getDemoAccounts');
  const as = (role: string) => anyone.signIn(users.find((user) => user.role === role)!.email, password);
  return { server, users, trader: await as('trader'), operator: await as('operator') };
}

/** Checks what the demo promises at any time, and returns the current auctions. */
async function expectOpenMarket({ trader, operator }: Record<'trader' | 'operator', Client>, now: number) {
  const { auctions } = await trader.call('listAuctions');
  const open = auctions.filter(({ closesAt }) => Date.parse(closesAt) >= now + 30 * MINUTE);
  expect(auctions.filter(({ status }) => status !== 'open')).toEqual([]);
  expect(
    open
      .map(({ rulebook, direction, horizon, product }) => [rulebook, direction, horizon, product].join(' '))
      .sort(),
  ).toEqual([
    'at-ch-2010 AT-CH monthly base',
    'at-si-2010 AT-SI daily base',
    'at-si-2010 AT-SI monthly base',
    'at-si-2010 SI-AT daily base',
    'cz-at-2010 CZ-AT daily base',
    'cz-at-2010 CZ-AT monthly peak',
    'cz-at-2010 CZ-AT yearly base',
    'eu-har DE-CH quarterly base',
    'eu-har HU-RS daily base',
    'sk-hu-2004 SK-HU monthly base',
  ]);
  for (const { id, direction, horizon, product, closesAt, ownLadder } of open) {
    expect(viennaTime.format(new Date(closesAt)), id).toBe(
      horizon === 'daily' ? GATE_TIMES[direction] : '12:00',
    );
    expect(ownLadder, id).toBeNull();
    expect((await operator.call('getAuction', { auctionId: id })).ladderCount, id).toBe(5);
    const query = { phase: 'past', having: 'curve', direction, horizon, product, limit: 1 };
    const [earlier] = (await trader.call('listAuctions', { query })).auctions;
    expect((await trader.call('getCurve', { auctionId: earlier!.id })).bids.length, id).toBeGreaterThan(10);
  }
  return auctions;
}

describe('a first start has auctions open under every rulebook, the monthly one nearest', () => {
  test.each(
    variants(
      [["New Year's Eve, late in the evening", '2027-12-31T23:45:00+01:00', 'AT-SI-2028-02']],
      [
        [
          'the Friday before summer time, 20 minutes before noon',
          '2027-03-26T11:40:00+01:00',
          'AT-SI-2027-04',
        ],
        ['the Saturday whose Sunday has 25 hours, at dawn', '2027-10-30T05:00:00+02:00', 'AT-SI-2027-11'],
      ],
    ),
  )('%s', { timeout: 240_000 }, async (_, time, nearest) => {
    const url = await postgres.newDatabase();
    const now = Date.parse(time);
    const started = await startAt(url, now);
    const auctions = await expectOpenMarket(started, now);
    const { curtailments } = await started.trader.call('listCurtailments');
    expect(curtailments[0]?.mwh).toBeGreaterThan(0);
    expect(auctions[0]?.id).toBe(nearest);
    const daily = auctions.find(({ direction, horizon }) => direction === 'CZ-AT' && horizon === 'daily')!;
    const query = { direction: 'CZ-AT', day: daily.delivery };
    const { hours } = await started.operator.call('getDailyOffer', { query });
    expect(hours.map(({ proposedMw, lapsedMw }) => proposedMw! - lapsedMw)).toEqual(daily.offeredMw);
    expect(await sql(url, `SELECT FROM "Award" WHERE bids::jsonb @> '[{"status": "invalid"}]'`)).toEqual([]);
  });
});

test(
  'the demo has a past, follows its clock, and goes on after a restart',
  { timeout: 240_000 },
  async () => {
    const url = await postgres.newDatabase();
    const start = Date.parse('2027-03-26T10:00:00+01:00');

    // A first start that fails at its very last write leaves no auction behind.
    await (await startTestServer(url, {}, { mode: 'demo' })).stop();
    await sql(url, 'ALTER TABLE "Event" ADD CONSTRAINT out_of_order CHECK (false)');
    await expect(startAt(url, start)).rejects.toThrow();
    expect(await sql(url, 'SELECT FROM "Auction"')).toEqual([]);
    await sql(url, 'ALTER TABLE "Event" DROP CONSTRAINT out_of_order');

    const first = await startAt(url, start);
    const { trader, operator, users } = first;
    expect(
      users.filter(({ company }) => company.id === users[0]?.company.id).map(({ role }) => role),
    ).toEqual(['trader', 'trader', 'finance', 'administrator']);
    const past = async (query: object) =>
      (await trader.call('listAuctions', { query: { phase: 'past', limit: 200, ...query } })).auctions;
    expect(await past({ direction: 'AT-SI', horizon: 'daily' })).toHaveLength(30);
    expect((await past({ having: 'own-bids' })).length).toBeGreaterThan(60);
    const [periods] = await sql<{ congested: number }>(
      url,
      'SELECT avg((price > 0)::int)::float AS congested FROM "ResultPeriod"',
    );
    expect(periods?.congested).toBeGreaterThan(0.7);
    expect(periods?.congested).toBeLessThan(1);

    const auctions = await expectOpenMarket(first, start);
    expect(auctions.find(({ id }) => id === 'AT-SI-2027-03-28')?.offeredMw).toHaveLength(23);
    const [{ id: auctionId, closesAt }] = auctions as [Auction];
    await trader.submit(auctionId, [{ mw: 10, price: '99.00' }]);
    const stream = await trader.listen();
    const move = { body: { to: closesAt } };
    expect((await trader.refused('moveDemoClock', move)).code).toBe('forbidden');
    expect(await operator.call('moveDemoClock', move)).toEqual({ now: closesAt });
    expect((await trader.call('getAward', { auctionId })).allocatedMw).toEqual([10]);
    await eventually(() => expect(stream.all).toContainEqual({ type: 'clock', now: closesAt }));
    for (const to of [iso(start), '2200-01-01T00:00:00Z']) {
      expect((await operator.refused('moveDemoClock', { body: { to } })).errors).toMatchObject([
        { field: 'to' },
      ]);
    }

    // Months on, ten minutes before a daily gate, and nobody has been signed out.
    const autumn = Date.parse('2027-10-29T09:10:00+02:00');
    await operator.call('moveDemoClock', { body: { to: iso(autumn) } });
    const later = await expectOpenMarket(first, autumn);
    expect(later.find(({ id }) => id === 'AT-SI-2027-10-31')?.offeredMw).toHaveLength(25);
    expect(first.server.logLines.filter((line) => !line.startsWith('{"level":30'))).toEqual([]);

    const second = await startAt(url, start + 3 * DAY);
    expect((await second.trader.call('getServer')).now).toBe(iso(autumn + 3 * DAY));
    await expectOpenMarket(second, autumn + 3 * DAY);
    expect((await second.trader.call('getResult', { auctionId: 'AT-SI-2027-10-31' })).periods).toHaveLength(
      25,
    );
  },
);
