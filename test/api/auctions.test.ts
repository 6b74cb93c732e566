import { describe, expect, test } from 'vitest';
import type { NewAuction } from '../../shared/api/auctions';
import { GATE, iso, START, useMarket } from '../support/server';
import type { Client, Input } from '../support/server-client';

const market = useMarket();
const bid = { mw: 10, price: '1.00' };

const create = (changes?: Partial<NewAuction>) =>
  market.operator.call('createAuction', { body: market.newAuction(changes) });

const listed = async (client: Client, query: Input['query']) =>
  (await client.call('listAuctions', { query })).auctions.map(({ id }) => id);

describe('drafts', () => {
  test("a draft takes its rulebook's terms, and one figure serves every hour of a 23-hour day", async () => {
    const draft = await create({
      direction: 'si-at',
      horizon: 'daily',
      delivery: '2027-03-28',
    });
    expect(draft).toMatchObject({
      id: 'SI-AT-2027-03-28',
      office: 'Company OFFICE',
      status: 'draft',
      offeredMw: new Array(23).fill(100),
      terms: { allOrNothingAllowed: true, zeroPriceAllowed: false, publishesCurve: false },
    });
  });

  test('the operator may set the peak hours and publish the curve', async () => {
    const peakHours = { from: 6, to: 22 };
    expect(
      await create({ delivery: '2027-03', product: 'peak', peakHours, publishesCurve: true }),
    ).toMatchObject({
      id: 'CZ-AT-2027-03-PEAK',
      terms: { peak: { hours: peakHours }, publishesCurve: true },
    });
  });

  test.each<[string, Partial<NewAuction>]>([
    ['horizon', { horizon: 'quarterly' }],
    ['delivery', { delivery: '2027-13' }],
    ['product', { horizon: 'daily', product: 'peak' }],
    ['offeredMw', { offeredMw: [100_001] }],
    ['offeredMw', { offeredMw: [1.5] }],
    ['offeredMw', { horizon: 'daily', offeredMw: [1, 2] }],
    ['closesAt', { closesAt: iso(START) }],
    ['closesAt', { delivery: '2027-01' }],
    ['closesAt', { closesAt: '2027-01-11 12:00' }],
    ['opensAt', { opensAt: iso(GATE) }],
  ])('a wrong %s is named: %j', async (field, changes) => {
    expect(
      await market.operator.refused('createAuction', { body: market.newAuction(changes) }),
    ).toMatchObject({
      code: 'invalid-request',
      errors: [{ field }],
    });
  });

  test("a draft exists only for its office's operators", async () => {
    const { id: auctionId } = await create();
    expect(await listed(market.operator, {})).toContain(auctionId);
    for (const client of [market.anyone, market.trader, market.auditor, market.otherOperator]) {
      expect((await client.refused('getAuction', { auctionId })).code).toBe('not-found');
      expect(await listed(client, {})).not.toContain(auctionId);
    }
    expect((await market.trader.submitRefused(auctionId, [bid])).code).toBe('not-found');
    expect((await market.otherOperator.refused('publishAuction', { auctionId })).code).toBe('not-found');
    expect((await market.otherOperator.refused('discardAuction', { auctionId })).code).toBe('not-found');
  });

  test('an auction exists once, until its draft is discarded', async () => {
    const body = market.newAuction();
    const { id: auctionId } = await market.operator.call('createAuction', { body });
    expect((await market.operator.refused('createAuction', { body })).code).toBe('already-exists');
    await market.operator.call('discardAuction', { auctionId });
    expect((await market.operator.call('createAuction', { body })).id).toBe(auctionId);
  });

  test('what is published is neither published again nor discarded, least of all by another office', async () => {
    const auctionId = await market.publish();
    for (const name of ['publishAuction', 'discardAuction'] as const) {
      expect((await market.operator.refused(name, { auctionId })).code).toBe('wrong-status');
      expect((await market.otherOperator.refused(name, { auctionId })).code).toBe('forbidden');
    }
  });

  test('a draft whose gate has passed cannot be published', async () => {
    const { id: auctionId } = await create();
    await market.passGate();
    expect((await market.operator.refused('publishAuction', { auctionId })).code).toBe('gate-closed');
  });
});

test('an auction is announced, opens, and is cleared without anyone asking, with each step audited', async () => {
  const auctionId = await market.publish({ opensAt: iso(START + 1000) });
  const status = async () => (await market.anyone.call('getAuction', { auctionId })).status;
  expect(await status()).toBe('announced');
  expect((await market.trader.submitRefused(auctionId, [bid])).code).toBe('gate-not-open');
  market.clock.time = START + 1000;
  expect(await status()).toBe('open');
  await market.trader.submit(auctionId, [bid]);
  market.clock.time = GATE;
  await expect.poll(status, { timeout: 40_000 }).toBe('cleared');

  const entries = await market.sql(
    `SELECT action, name, at FROM "AuditEntry" LEFT JOIN "User" ON "User".id = "userId"
     WHERE subject = $1 ORDER BY "AuditEntry".id`,
    [auctionId],
  );
  expect(entries).toEqual([
    { action: 'auction.created', name: 'operator', at: new Date(START) },
    { action: 'auction.published', name: 'operator', at: new Date(START) },
    { action: 'ladder.submitted', name: 'trader', at: new Date(START + 1000) },
    { action: 'auction.closed', name: null, at: new Date(GATE) },
    { action: 'auction.cleared', name: null, at: new Date(GATE) },
  ]);
});

test('a company sees its own ladder, and the office only how many are in force', async () => {
  const auctionId = await market.publish();
  await market.trader.submit(auctionId, [bid, bid]);
  await market.rival.submit(auctionId, [bid]);
  await market.rival.withdraw(auctionId, 1);
  const seenBy = async (client: Client) => {
    const { ownLadder, ladderCount } = await client.call('getAuction', { auctionId });
    return [ownLadder, ladderCount];
  };
  expect(await seenBy(market.finance)).toEqual([{ version: 1, bidCount: 2 }, null]);
  expect(await seenBy(market.rival)).toEqual([{ version: 2, bidCount: 0 }, null]);
  expect(await seenBy(market.operator)).toEqual([null, 1]);
  expect(await seenBy(market.auditor)).toEqual([null, 1]);
  for (const client of [market.anyone, market.sister, market.otherOperator, market.officeFinance]) {
    expect(await seenBy(client)).toEqual([null, null]);
  }
});

test('lists are ordered by gate, filtered and paged', async () => {
  const direction = 'AT-CZ';
  const late = await market.publish({ direction });
  const tied = await market.publish({ direction, product: 'peak', publishesCurve: true });
  const early = await market.publish({ direction, horizon: 'daily', closesAt: iso(GATE - 1) });
  await market.trader.submit(late, [bid]);
  await market.trader.submit(tied, [bid]);
  await market.trader.withdraw(tied, 1);

  const pageThrough = async (phase: string, cursor?: string | null): Promise<string[]> => {
    const query = { phase, direction, limit: 1, ...(cursor && { cursor }) };
    const { auctions, nextCursor } = await market.anyone.call('listAuctions', { query });
    return [...auctions.map(({ id }) => id), ...(nextCursor ? await pageThrough(phase, nextCursor) : [])];
  };
  expect(await pageThrough('current')).toEqual([early, late, tied]);
  expect(await listed(market.anyone, { direction, horizon: 'daily' })).toEqual([early]);
  expect(await listed(market.anyone, { direction, product: 'peak' })).toEqual([tied]);
  expect(await listed(market.trader, { direction, having: 'own-bids' })).toEqual([late]);
  expect(await listed(market.rival, { direction, having: 'own-bids' })).toEqual([]);

  await market.passGate();
  expect(await pageThrough('current')).toEqual([]);
  expect(await pageThrough('past')).toEqual([late, tied, early]);
  expect(await listed(market.trader, { phase: 'past', direction, having: 'own-bids' })).toEqual([late]);
  expect(await listed(market.anyone, { phase: 'past', direction, having: 'own-bids' })).toEqual([]);
  expect(await listed(market.anyone, { phase: 'past', direction, having: 'curve' })).toEqual([tied]);
});

test.each([{ limit: 201 }, { cursor: 'made-up' }, { phase: 'future' }])(
  'the query %j is refused',
  async (query) => {
    const { errors } = await market.anyone.refused('listAuctions', {
      query: query as unknown as Input['query'],
    });
    expect(errors?.map(({ field }) => field)).toEqual(Object.keys(query));
  },
);
