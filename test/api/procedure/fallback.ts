import { expect, test } from 'vitest';
import type { ApiBid } from '../../../shared/api/ladders';
import { GATE, iso, type Market, START } from '../../support/server';
import { MINUTE, moveClock, noticesAbout } from './helpers';

export function fallbackTests(market: Market) {
  const form = (auctionId: string, deliveredAt: number, bids: ApiBid[], changes = {}) => ({
    auctionId,
    body: {
      companyId: market.companies.A.id,
      channel: 'fax',
      deliveredAt: iso(deliveredAt),
      bids,
      ...changes,
    },
  });
  const enter = (...given: Parameters<typeof form>) => market.operator.call('enterFallback', form(...given));
  const refused = (...given: Parameters<typeof form>) =>
    market.operator.refused('enterFallback', form(...given));
  const ladderOf = (auctionId: string) => market.trader.call('getLadder', { auctionId });
  const bid = { mw: 60, price: '5.00' };

  test('an envelope that is opened after the gate ranks by its delivery, in an auction that is held and still sealed', async () => {
    const auctionId = await market.publish({ direction: 'SK-HU' });
    await market.operator.call('setProcedure', { auctionId, body: { holdsAtGate: true } });
    await moveClock(market, START + 20 * MINUTE);
    await market.rival.submit(auctionId, [bid]);
    await moveClock(market, GATE + 10 * MINUTE);
    expect((await refused(auctionId, GATE, [bid])).code).toBe('deadline-passed');

    const deliveredAt = START + 10 * MINUTE;
    expect(
      await enter(auctionId, deliveredAt, [{ mw: 5, price: '1.234' }, bid], { channel: 'envelope' }),
    ).toMatchObject({
      deliveredAt: iso(deliveredAt),
      enteredAt: iso(GATE + 10 * MINUTE),
      faults: [{ index: 0, field: 'price' }],
    });
    expect((await refused(auctionId, deliveredAt, [bid])).code).toBe('already-exists');
    expect((await market.operator.refused('getBook', { auctionId })).code).toBe('bids-sealed');
    expect(await noticesAbout(market, auctionId, 'form-entered')).toEqual([
      expect.stringMatching(/^A: .*11:10:00 CET, by envelope.*12:10:00 CET/),
    ]);
    expect(await noticesAbout(market, auctionId, 'form-left-out')).toEqual([
      expect.stringMatching(/^A: Bid 1 is left out/),
    ]);
    expect(
      await market.sql(
        `SELECT "concernedId" FROM "AuditEntry" WHERE action = 'fallback.entered' AND "auctionId" = $1`,
        [auctionId],
      ),
    ).toEqual([{ concernedId: market.companies.A.id }]);

    await market.operator.call('closeAuction', { auctionId });
    await market.server.sweeper.sweep();
    expect((await market.trader.call('getAward', { auctionId })).allocatedMw).toEqual([60]);
    expect((await market.rival.call('getAward', { auctionId })).allocatedMw).toEqual([0]);
    expect((await refused(auctionId, START, [bid])).code).toBe('wrong-status');
  });

  test('of whole applications the one delivered last counts, in whatever order they are entered', async () => {
    const auctionId = await market.publish({ direction: 'SK-HU' });
    await market.trader.submit(auctionId, [{ mw: 1, price: '1.00' }]);
    await moveClock(market, START + 30 * MINUTE);
    await enter(auctionId, START + 20 * MINUTE, [bid]);
    await enter(auctionId, START + 10 * MINUTE, [{ mw: 2, price: '2.00' }]);
    expect(await ladderOf(auctionId)).toMatchObject({
      version: 2,
      bids: [bid],
      receipt: { deliveredAt: iso(START + 20 * MINUTE) },
    });
    await enter(auctionId, START + 25 * MINUTE, []);
    expect(await ladderOf(auctionId)).toMatchObject({ version: 3, bids: [] });
  });

  test('a withdrawal that is entered first still undoes the application that was delivered before it', async () => {
    const auctionId = await market.publish({ direction: 'SK-HU' });
    await moveClock(market, START + 30 * MINUTE);
    await enter(auctionId, START + 20 * MINUTE, []);
    await enter(auctionId, START + 10 * MINUTE, [bid]);
    expect((await ladderOf(auctionId)).bids).toEqual([]);
  });

  test('on SI-AT one fax, 15 minutes before the gate, adds one bid an hour', async () => {
    const auctionId = await market.publish({ direction: 'SI-AT', horizon: 'daily' });
    await market.trader.submit(auctionId, [{ hour: 1, mw: 7, price: '9.00' }]);
    await moveClock(market, GATE - MINUTE);
    const bids = [1, 2, 2].map((hour) => ({ hour, ...bid }));
    const deadline = GATE - 15 * MINUTE;
    expect((await refused(auctionId, deadline + 1, bids)).detail).toBe(
      'A form must reach the office at least 15 minutes before the gate. The deadline was Mon 11 Jan 2027, 11:45:00 CET.',
    );
    expect((await refused(auctionId, deadline, bids, { channel: 'envelope' })).errors).toMatchObject([
      { field: 'channel' },
    ]);
    expect((await enter(auctionId, deadline, bids)).faults).toMatchObject([
      { index: 2, code: 'repeated-period' },
    ]);
    expect((await ladderOf(auctionId)).bids.map(({ hour, mw, timeStamp }) => [hour, mw, timeStamp])).toEqual([
      [1, 7, iso(START)],
      [1, 60, iso(deadline)],
      [2, 60, iso(deadline)],
    ]);
    expect((await refused(auctionId, START, bids)).detail).toContain('only one form');
  });

  test('the operator is told the same whatever else the company has bid', async () => {
    const replies: unknown[] = [];
    for (const [onlineAt, binding] of [
      [null, [60]],
      [START, [7, 60]],
      [START + 20 * MINUTE, [7, 60]],
    ] as const) {
      await moveClock(market, START);
      const auctionId = await market.publish({ direction: 'SI-AT' });
      market.clock.time = onlineAt ?? START;
      if (onlineAt) await market.trader.submit(auctionId, [{ mw: 7, price: '9.00' }]);
      await moveClock(market, START + 30 * MINUTE);
      const count = async () => (await market.operator.call('getAuction', { auctionId })).ladderCount!;
      const before = await count();
      const { id: _id, ...reply } = await enter(auctionId, START + 10 * MINUTE, [bid]);
      replies.push([reply, (await count()) - before]);
      expect((await ladderOf(auctionId)).bids.map(({ mw }) => mw)).toEqual(binding);
    }
    expect(replies.slice(1)).toEqual([replies[0], replies[0]]);
  });

  test('a faxed bid that was also sent online afterwards counts once', async () => {
    const auctionId = await market.publish({ direction: 'SI-AT' });
    await moveClock(market, START + 20 * MINUTE);
    await market.trader.submit(auctionId, [bid]);
    await enter(auctionId, START + 10 * MINUTE, [bid]);
    expect((await ladderOf(auctionId)).bids).toHaveLength(1);
  });

  test.each([
    ['SK-HU', [], [60]],
    ['SI-AT', [7, 101], [7, 60]],
  ])(
    'on %s a mistyped entry is struck out, which restores the ladder, and entered again',
    async (direction, mistyped, corrected) => {
      const auctionId = await market.publish({ direction });
      const binding = async () => (await ladderOf(auctionId)).bids.map(({ mw }) => mw);
      await market.trader.submit(auctionId, [{ mw: 7, price: '9.00' }]);
      await moveClock(market, START + 30 * MINUTE);
      const { id: entryId } = await enter(auctionId, START + 20 * MINUTE, [{ ...bid, mw: 101 }]);
      expect(await binding()).toEqual(mistyped);
      await market.operator.call('strikeFallbackEntry', { auctionId, entryId, body: { reason: 'A slip' } });
      expect((await ladderOf(auctionId)).bids).toMatchObject([{ mw: 7, timeStamp: iso(START) }]);
      await enter(auctionId, START + 10 * MINUTE, [bid]);
      expect(await binding()).toEqual(corrected);
    },
  );

  test('a form is refused where the rules have none, from the future, and for a stranger', async () => {
    const [online, auctionId] = [await market.publish(), await market.publish({ direction: 'SK-HU' })];
    const refusals = await Promise.all([
      refused(online, START, [bid]),
      refused(auctionId, START + 1, [bid]),
      refused(auctionId, START, [bid], { companyId: market.companies.OTHER.id }),
    ]);
    expect(refusals.map(({ code }) => code)).toEqual([
      'condition-not-met',
      'invalid-request',
      'not-admitted',
    ]);
    expect((await market.operator.call('listFallbackEntries', { auctionId })).entries).toEqual([]);
  });
}
