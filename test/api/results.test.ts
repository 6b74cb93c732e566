import { expect, test } from 'vitest';
import { GATE, iso, START, useMarket } from '../support/server';
import type { Client } from '../support/server-client';

const market = useMarket();

const awardOf = (client: Client, auctionId: string) => client.call('getAward', { auctionId });
const wonBy = async (auctionId: string, ...clients: Client[]) =>
  Promise.all(clients.map(async (client) => (await awardOf(client, auctionId)).allocatedMw[0]));

test('everyone gets the public result, each bidder its own, and the office the book', async () => {
  const auctionId = await market.publish({ delivery: '2027-10', publishesCurve: true });
  const receipt = await market.trader.submit(auctionId, [
    { mw: 30, price: '0.50', reference: 'low' },
    { mw: 60, price: '3.00' },
  ]);
  await market.rival.submit(auctionId, [{ mw: 50, price: '1.00' }]);
  await market.sister.submit(auctionId, [{ mw: 5, price: '0.10' }]);
  await market.brother.submit(auctionId, [{ mw: 100, price: '9.00' }]);
  await market.brother.withdraw(auctionId, 1);
  for (const name of ['getResult', 'getCurve', 'getAward'] as const) {
    expect((await market.trader.refused(name, { auctionId })).code).toBe('no-result-yet');
  }
  await market.passGate();

  // October 2027 has 745 hours.
  expect(await market.anyone.call('getResult', { auctionId })).toMatchObject({
    publishedAt: iso(GATE),
    bidders: 3,
    winners: 2,
    congestionIncome: '74500.00',
    periods: [{ offeredMw: 100, requestedMw: 145, allocatedMw: 100, price: '1.00', bidders: 3, winners: 2 }],
  });
  expect(await awardOf(market.finance, auctionId)).toMatchObject({
    version: 1,
    allocatedMw: [60],
    amount: '44700.00',
    bids: [
      { reference: 'low', status: 'unsuccessful', allocatedMw: 0, amount: '0.00' },
      { status: 'accepted', allocatedMw: 60, clearingPrice: '1.00', amount: '44700.00' },
    ],
  });
  expect((await awardOf(market.rival, auctionId)).bids[0]?.reason).toContain('40 of 50 MW');
  expect(await awardOf(market.brother, auctionId)).toEqual({
    auctionId,
    version: 0,
    allocatedMw: [0],
    amount: '0.00',
    bids: [],
  });
  expect(await (await market.anyone.send('getCurve', { auctionId })).json()).toEqual({
    auctionId,
    bids: [
      { rank: 1, mw: 60, price: '3.00', allocatedMw: 60 },
      { rank: 2, mw: 50, price: '1.00', allocatedMw: 40 },
      { rank: 3, mw: 30, price: '0.50', allocatedMw: 0 },
      { rank: 4, mw: 5, price: '0.10', allocatedMw: 0 },
    ],
  });
  const { ladders } = await market.auditor.call('getBook', { auctionId });
  expect(ladders.sort((a, b) => a.company.name.localeCompare(b.company.name))).toMatchObject([
    {
      company: { name: 'Company A' },
      contentHash: receipt.contentHash,
      bids: [{ timeStamp: iso(START) }, { mw: 60 }],
    },
    { company: { name: 'Company B' } },
    { company: { name: 'Company C' } },
  ]);
});

test('a curve is not shown where the terms do not publish it', async () => {
  const auctionId = await market.publish();
  await market.passGate();
  expect((await market.anyone.refused('getCurve', { auctionId })).code).toBe('curve-not-published');
});

test.each([
  ['cz-at-2010', 'CZ-AT', [70, 30]],
  ['sk-hu-2004', 'SK-HU', [0, 70]],
])(
  'under %s a replaced ladder has the right place among bids of the same instant',
  async (_rulebook, direction, won) => {
    const auctionId = await market.publish({ direction });
    const tied = { mw: 70, price: '2.00' };
    await market.trader.submit(auctionId, [tied]);
    await market.rival.submit(auctionId, [tied]);
    await market.trader.submit(auctionId, [{ mw: 1, price: '0.01' }, tied], 1);
    await market.passGate();
    expect(await wonBy(auctionId, market.trader, market.rival)).toEqual(won);
  },
);

test('related companies share one dominance cap', async () => {
  const auctionId = await market.publish({ direction: 'AT-CH' });
  await market.sister.submit(auctionId, [{ mw: 30, price: '9.00' }]);
  await market.brother.submit(auctionId, [{ mw: 30, price: '8.00' }]);
  await market.trader.submit(auctionId, [{ mw: 50, price: '1.00' }]);
  await market.passGate();
  expect(await wonBy(auctionId, market.sister, market.brother, market.trader)).toEqual([30, 10, 40]);
});

test('both 02:00 hours of 31 October 2027 survive', async () => {
  const auctionId = await market.publish({ horizon: 'daily', delivery: '2027-10-31' });
  await market.trader.submit(auctionId, [
    { hour: 3, mw: 10, price: '1.00' },
    { hour: 4, mw: 20, price: '1.00' },
    { hour: 25, mw: 5, price: '1.00' },
  ]);
  await market.passGate();
  expect((await awardOf(market.trader, auctionId)).allocatedMw).toEqual([
    0,
    0,
    10,
    20,
    ...new Array<number>(20).fill(0),
    5,
  ]);
});

test("each loser is told its own hour's price", async () => {
  const auctionId = await market.publish({ horizon: 'daily' });
  const hours = (...prices: string[]) => prices.map((price, index) => ({ hour: index + 1, mw: 100, price }));
  await market.rival.submit(auctionId, hours('5.00', '9.00'));
  await market.trader.submit(auctionId, hours('1.00', '1.00'));
  await market.passGate();
  expect((await awardOf(market.trader, auctionId)).bids.map((bid) => bid.clearingPrice)).toEqual([
    '5.00',
    '9.00',
  ]);
});

test('500 MW for a year at 5.00 is 21,900,000.00, stored and sent', async () => {
  const auctionId = await market.publish({ horizon: 'yearly', delivery: '2029', offeredMw: [500] });
  await market.trader.submit(auctionId, [{ mw: 500, price: '5.00' }]);
  await market.rival.submit(auctionId, [{ mw: 1, price: '4.00' }]);
  await market.passGate();
  expect((await awardOf(market.trader, auctionId)).amount).toBe('21900000.00');
  expect((await market.anyone.call('getResult', { auctionId })).congestionIncome).toBe('21900000.00');
  const stored = await market.sql('SELECT sum(amount) FROM "Award" WHERE "auctionId" = $1', [auctionId]);
  expect(stored).toEqual([{ sum: '21900000.00' }]);
});

test('an auction with no bids, and one that offers nothing, each publish a price of 0', async () => {
  const [unbid, empty] = [await market.publish(), await market.publish({ offeredMw: [0] })];
  await market.trader.submit(empty, [{ mw: 10, price: '5.00' }]);
  await market.passGate();
  for (const [auctionId, bidders] of [
    [unbid, 0],
    [empty, 1],
  ] as const) {
    expect(await market.anyone.call('getResult', { auctionId })).toMatchObject({
      bidders,
      winners: 0,
      congestionIncome: '0.00',
      periods: [{ allocatedMw: 0, price: '0.00' }],
    });
  }
});

test('the database itself refuses to rewrite the past, reopen a gate or take a ladder after it', async () => {
  const auctionId = await market.publish();
  await market.trader.submit(auctionId, [{ mw: 10, price: '5.00' }]);
  await market.passGate();
  const columns = {
    LadderVersion: 'salt',
    Result: 'bidders',
    ResultPeriod: 'price',
    Award: 'amount',
    AuditEntry: 'at',
  };
  for (const [table, column] of Object.entries(columns)) {
    for (const statement of [
      `UPDATE "${table}" SET ${column} = ${column}`,
      `DELETE FROM "${table}"`,
      `TRUNCATE "${table}" CASCADE`,
    ]) {
      await expect(market.sql(statement)).rejects.toThrow('append-only');
    }
  }
  await expect(market.sql(`UPDATE "Auction" SET state = 'published'`)).rejects.toThrow('never returns');
  await expect(market.sql('INSERT INTO "LadderVersion" SELECT * FROM "LadderVersion"')).rejects.toThrow(
    'gate is not open',
  );
});
