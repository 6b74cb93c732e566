import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { iso, START, useMarket } from '../support/server';
import { versioned } from '../support/server-client';

const market = useMarket();
const first = { mw: 10, price: '12.50' };
const second = { mw: 20, price: '7.00' };

describe('versions', () => {
  test('a receipt has a hash that the bidder can recompute, and that differs for the same bids', async () => {
    const auctionId = await market.publish();
    expect(await market.trader.call('getLadder', { auctionId })).toEqual({
      version: 0,
      receipt: null,
      bids: [],
    });
    const bids = [{ reference: '=1+1', price: '12.5', mw: 10, allOrNothing: false }];
    const receipt = await market.trader.submit(auctionId, bids, 0, 'key-1');
    expect(receipt).toMatchObject({
      auctionId,
      version: 1,
      receivedAt: iso(START),
      submittedBy: { name: 'trader' },
      bidCount: 1,
      idempotencyKey: 'key-1',
    });
    const content =
      `{"salt":"${receipt.salt}","auctionId":"${auctionId}","companyId":"${receipt.companyId}",` +
      '"version":1,"bids":[{"mw":10,"price":"12.50","reference":"=1+1"}]}';
    expect(receipt.contentHash).toBe(createHash('sha256').update(content).digest('hex'));
    expect((await market.trader.submit(auctionId, bids, 1)).salt).not.toBe(receipt.salt);
  });

  test('references stay the text that they were', async () => {
    const auctionId = await market.publish();
    const references = [
      '=1+1',
      '+A',
      '-B',
      '@x',
      '007',
      '1-2',
      `'); DROP TABLE "Award"; --`,
      '\\u0000 č ő 🙂',
    ];
    await market.trader.submit(
      auctionId,
      references.map((reference) => ({ ...first, reference })),
    );
    await market.passGate();
    for (const name of ['getLadder', 'getAward'] as const) {
      const { bids } = await market.trader.call(name, { auctionId });
      expect(bids.map(({ reference }) => reference)).toEqual(references);
    }
  });

  test("a stale version gets the colleague's ladder back", async () => {
    const auctionId = await market.publish();
    const receipt = await market.colleague.submit(auctionId, [first]);
    expect(await market.trader.submitRefused(auctionId, [second])).toMatchObject({
      code: 'version-conflict',
      bindingVersion: 1,
      current: { version: 1, receipt, bids: [{ ...first, timeStamp: iso(START) }] },
    });
  });

  test('of colleagues who replace one version at once, exactly one succeeds', async () => {
    const auctionId = await market.publish();
    const replies = await Promise.all(
      [market.trader, market.colleague, market.trader, market.colleague].map((client) =>
        client.send('submitLadder', { auctionId, body: { bids: [first] }, headers: versioned(0) }),
      ),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 412, 412, 412]);
  });

  test('a withdrawal is a version with no bids, and the receipts list them all', async () => {
    const auctionId = await market.publish();
    const withdraw = (version: number) =>
      market.trader.refused('withdrawLadder', { auctionId, headers: versioned(version) });
    expect((await withdraw(0)).code).toBe('wrong-status');
    const submitted = await market.trader.submit(auctionId, [first]);
    const withdrawn = await market.trader.withdraw(auctionId, 1);
    expect(await market.trader.call('getLadder', { auctionId })).toEqual({
      version: 2,
      receipt: withdrawn,
      bids: [],
    });
    expect(await withdraw(2)).toMatchObject({ code: 'wrong-status', bindingVersion: null });

    const receipts = (query: Record<string, string | number>) =>
      market.finance.call('listReceipts', { auctionId, query });
    const page = await receipts({ limit: 1 });
    expect(page.receipts).toEqual([withdrawn]);
    expect(await receipts({ cursor: page.nextCursor! })).toEqual({ receipts: [submitted], nextCursor: null });
    expect((await receipts({ idempotencyKey: submitted.idempotencyKey })).receipts).toEqual([submitted]);
    expect((await receipts({ idempotencyKey: 'never-sent' })).receipts).toEqual([]);
  });

  test.each([
    ['cz-at-2010', 'CZ-AT', START],
    ['sk-hu-2004', 'SK-HU', START + 5000],
  ])('under %s an unchanged bid has the right time stamp', async (_rulebook, direction, expected) => {
    const auctionId = await market.publish({ direction });
    await market.trader.submit(auctionId, [first, second]);
    market.clock.time += 5000;
    await market.trader.submit(auctionId, [{ ...first, mw: 11 }, second, second], 1);
    const { bids } = await market.trader.call('getLadder', { auctionId });
    expect(bids.map(({ timeStamp }) => timeStamp)).toEqual([
      iso(START + 5000),
      iso(expected),
      iso(START + 5000),
    ]);
  });
});

describe('idempotency keys', () => {
  test('a retry gets the first receipt, after a later version and after the gate too', async () => {
    const auctionId = await market.publish();
    const send = () => market.trader.submit(auctionId, [first], 0, 'retried');
    const [receipt, ...parallel] = await Promise.all([send(), send(), send()]);
    expect(parallel).toEqual([receipt, receipt]);
    const withdrawal = await market.trader.withdraw(auctionId, 1, 'withdrawn');
    await market.passGate();
    expect(await send()).toEqual(receipt);
    expect(await market.trader.withdraw(auctionId, 1, 'withdrawn')).toEqual(withdrawal);
    expect((await market.trader.call('listReceipts', { auctionId })).receipts).toHaveLength(2);
  });

  test('the same key with other bids, another version or another auction is refused', async () => {
    const [auctionId, other] = [await market.publish(), await market.publish()];
    await market.trader.submit(auctionId, [first], 0, 'once');
    const problems = [
      await market.trader.submitRefused(auctionId, [second], 0, 'once'),
      await market.trader.submitRefused(auctionId, [first, { mw: 0, price: '1' }], 0, 'once'),
      await market.trader.submitRefused(auctionId, [first], 1, 'once'),
      await market.trader.submitRefused(other, [first], 0, 'once'),
      await market.trader.refused('withdrawLadder', { auctionId, headers: versioned(0, 'once') }),
    ];
    expect(new Set(problems.map(({ code }) => code))).toEqual(new Set(['idempotency-key-reused']));
  });

  test('two companies with the same key and reference do not affect each other', async () => {
    const auctionId = await market.publish();
    await market.trader.submit(auctionId, [{ ...first, reference: 'R1' }], 0, 'shared');
    await market.rival.submit(auctionId, [{ ...second, reference: 'R1' }], 0, 'shared');
    await market.passGate();
    expect((await market.trader.call('getAward', { auctionId })).allocatedMw).toEqual([10]);
    expect((await market.rival.call('getAward', { auctionId })).allocatedMw).toEqual([20]);
  });

  test('a refused ladder does not use up its key', async () => {
    const auctionId = await market.publish();
    await market.trader.submitRefused(auctionId, [{ mw: 0, price: '1' }], 0, 'mended');
    expect((await market.trader.submit(auctionId, [first], 0, 'mended')).version).toBe(1);
  });

  test.each([
    [{ 'Idempotency-Key': 'k' }, 'header-required'],
    [{ 'If-Match': '"0"' }, 'header-required'],
    [{ 'If-Match': '*', 'Idempotency-Key': 'k' }, 'invalid-request'],
    [versioned(0, 'k'.repeat(201)), 'invalid-request'],
  ])('the headers %j are refused', async (headers, code) => {
    const input = { auctionId: await market.publish(), body: { bids: [first] }, headers };
    expect((await market.trader.refused('submitLadder', input)).code).toBe(code);
  });
});

describe('bad input', () => {
  test('a refused ladder lists every fault and says which version still binds', async () => {
    const auctionId = await market.publish({ horizon: 'daily' });
    const good = { hour: 1, ...first };
    await market.trader.submit(auctionId, [good]);
    const problem = await market.trader.submitRefused(
      auctionId,
      [
        good,
        { hour: 2, mw: 1.5, price: '12.345' },
        { ...good, hour: 25 },
        { ...good, mw: 101 },
        { ...good, price: '' },
      ],
      1,
    );
    expect(problem).toMatchObject({ code: 'ladder-refused', bindingVersion: 1 });
    expect(problem.detail).toContain('Version 1 still binds');
    expect(problem.faults?.map(({ index, field }) => `${index} ${field}`)).toEqual([
      '1 mw',
      '1 price',
      '2 hour',
      '3 mw',
      '4 price',
    ]);
    expect(await market.trader.call('getLadder', { auctionId })).toMatchObject({ version: 1, bids: [good] });
  });

  test('a body of the wrong shape names each field, and what binds', async () => {
    const auctionId = await market.publish();
    expect(await market.trader.submitRefused(auctionId, [{ mw: '10', price: 12.5 }])).toMatchObject({
      code: 'invalid-request',
      errors: [{ field: 'bids[0].mw' }, { field: 'bids[0].price' }],
      bindingVersion: null,
    });
    expect((await market.trader.submitRefused(auctionId, [])).detail).toContain('use DELETE');
  });

  test('5,000 bids at the highest MW and price are taken and cleared; one more of anything is not', async () => {
    const auctionId = await market.publish({ offeredMw: [100_000] });
    const largest = { mw: 100_000, price: '99999.99', reference: 'ő'.repeat(60) };
    const bids = new Array<typeof largest>(5000).fill(largest);
    expect((await market.trader.submit(auctionId, bids)).bidCount).toBe(5000);

    const tooMany = await market.trader.submitRefused(auctionId, [...bids, largest], 1);
    expect(tooMany).toMatchObject({ code: 'too-large', bindingVersion: 1 });
    const tooLong = await market.trader.submitRefused(
      auctionId,
      [{ ...first, reference: 'x'.repeat(4_200_000) }],
      1,
    );
    expect(tooLong).toMatchObject({ code: 'too-large', bindingVersion: 1 });
    const beyond = [
      { ...first, mw: 100_001 },
      { ...first, price: '100000.00' },
      { ...first, reference: '\0' },
    ];
    expect((await market.trader.submitRefused(auctionId, beyond, 1)).faults).toHaveLength(3);

    await market.passGate();
    expect(await market.anyone.call('getResult', { auctionId })).toMatchObject({
      // 100,000 MW × 99,999.99 × 744 hours.
      congestionIncome: '7439999256000.00',
      periods: [{ requestedMw: 500_000_000, allocatedMw: 100_000, price: '99999.99' }],
    });
  });
});
