import { expect, test } from 'vitest';
import { travelTo } from '../../support/rights';
import { GATE, iso, type Market } from '../../support/server';
import { MINUTE, moveClock, noticesAbout, statusOf } from './helpers';

const bid = { mw: 80, price: '5.00' };

export function outcomeTests(market: Market) {
  const cancel = (auctionId: string) => ({ auctionId, body: { reason: 'the line is out' } });

  test('a result that needs approval waits with its book open, and keeps its whole time to be contested', async () => {
    const auctionId = await market.publish({ horizon: 'daily', needsApproval: true });
    await market.trader.submit(auctionId, [{ hour: 1, ...bid }]);
    await market.rival.submit(auctionId, [{ hour: 1, mw: 30, price: '2.00' }]);
    expect((await market.operator.refused('approveResult', { auctionId })).detail).toContain('is open until');
    await moveClock(market, GATE + 20 * MINUTE);
    expect(await statusOf(market, auctionId)).toBe('closed');
    expect((await market.trader.refused('getAward', { auctionId })).code).toBe('no-result-yet');
    expect(await noticesAbout(market, auctionId, 'approval-needed')).toHaveLength(1);

    const first = await market.operator.call('getBook', { auctionId, query: { limit: 1 } });
    const second = await market.operator.call('getBook', {
      auctionId,
      query: { limit: 1, cursor: first.nextCursor! },
    });
    expect([first.ladderCount, second.nextCursor]).toEqual([2, null]);
    expect(
      [first, second]
        .map(({ ladders: [ladder] }) => [ladder!.bids[0]!.arrival, ladder!.bids[0]!.mw, ladder!.amount])
        .sort(),
    ).toEqual([
      [1, 80, null],
      [2, 30, null],
    ]);

    const outcomes = await Promise.all(
      [1, 2].map(() => market.operator.send('approveResult', { auctionId })),
    );
    expect(outcomes.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await noticesAbout(market, auctionId, 'result')).toEqual([
      'A: You won 0 to 80 MW (80 MWh), for 160.00 EUR net of VAT. The price is 0.00 to 2.00 EUR/MWh. It can be contested until Mon 11 Jan 2027, 12:50 CET.',
      expect.stringMatching(/^B: You won 0 to 20 MW .* 40.00 EUR/),
    ]);
  });

  test('who is related is fixed at the gate, so the approved result is the book that was reviewed', async () => {
    const auctionId = await market.publish({ direction: 'AT-CH', needsApproval: true });
    for (const who of ['sister', 'brother', 'trader'] as const)
      await market[who].submit(auctionId, [{ mw: 40, price: '5.00' }]);
    await market.passGate();
    await market.sql(`UPDATE "Relation" SET "group" = "companyId"`);
    const { periods } = await market.operator.call('approveResult', { auctionId });
    await market.sql(`UPDATE "Relation" SET "group" = 'CD'`);
    // C and D share a cap of 40 MW.
    expect(periods).toMatchObject([{ requestedMw: 80, price: '0.00' }]);
  });

  test('an office that registers known companies on its own border cannot relate them in the auctions of another', async () => {
    const [a, b] = [market.companies.A.id, market.companies.B.id];
    await market.otherOperator.call('relateParticipant', { participantId: a, body: { relatedId: b } });
    const auctionId = await market.publish({ direction: 'AT-CH' });
    for (const who of ['trader', 'rival'] as const)
      await market[who].submit(auctionId, [{ mw: 60, price: '5.00' }]);
    await market.passGate();
    expect((await market.rival.call('getAward', { auctionId })).allocatedMw).toEqual([40]);
  });

  test('postponing keeps the bids and moves the later deadlines; a held auction can be extended, a closed one not', async () => {
    const auctionId = await market.publish({ horizon: 'daily' });
    const postpone = (minutes: number) => ({
      auctionId,
      body: { closesAt: iso(GATE + minutes * MINUTE), reason: 'An outage' },
    });
    await market.trader.submit(auctionId, [{ hour: 1, ...bid }]);
    expect((await market.operator.refused('postponeAuction', postpone(0))).errors).toMatchObject([
      { field: 'closesAt' },
    ]);
    expect(await market.operator.call('postponeAuction', postpone(10))).toMatchObject({
      contestUntil: iso(GATE + 40 * MINUTE),
      reason: 'An outage',
    });
    await market.operator.call('setProcedure', { auctionId, body: { holdsAtGate: true } });
    await market.passGate();
    expect(await statusOf(market, auctionId)).toBe('open');

    await moveClock(market, GATE + 15 * MINUTE);
    expect(await statusOf(market, auctionId)).toBe('held');
    expect((await market.operator.refused('postponeAuction', postpone(12))).detail).toContain('in the past');
    await market.operator.call('postponeAuction', postpone(30));
    await market.rival.submit(auctionId, [{ hour: 1, mw: 30, price: '2.00' }]);
    await moveClock(market, GATE + 30 * MINUTE);
    await market.operator.call('closeAuction', { auctionId });
    await market.server.sweeper.sweep();
    expect(await market.anyone.call('getResult', { auctionId })).toMatchObject({ bidders: 2 });
    expect((await market.operator.refused('postponeAuction', postpone(60))).detail).toContain(
      'cancel it and run it again',
    );
    await expect(
      market.sql(`UPDATE "Auction" SET state = 'held' WHERE id = $1`, [auctionId]),
    ).rejects.toThrow('earlier state');
  });

  test('an auction that is cancelled before its gate stays sealed for good', async () => {
    const auctionId = await market.publish();
    await market.trader.submit(auctionId, [bid]);
    await market.operator.call('cancelAuction', cancel(auctionId));
    expect((await market.trader.submitRefused(auctionId, [bid], 1)).detail).toBe(
      `${auctionId} is cancelled, and all its bids are void.`,
    );
    await market.passGate();
    expect((await market.operator.refused('getBook', { auctionId })).code).toBe('bids-sealed');
    expect(await noticesAbout(market, auctionId, 'auction-cancelled')).toEqual(
      ['A', 'B', 'C', 'D'].map((name) => `${name}: All its bids are void. The line is out.`),
    );
  });

  test('a wrong result is cancelled and run again, with no bid carried over', async () => {
    const auctionId = await market.publish();
    const rerun = { auctionId, body: { closesAt: iso(GATE + 60 * MINUTE) } };
    await market.trader.submit(auctionId, [bid]);
    await market.passGate();
    expect((await market.operator.refused('rerunAuction', rerun)).code).toBe('wrong-status');
    await market.operator.call('cancelAuction', cancel(auctionId));
    expect((await market.anyone.refused('getResult', { auctionId })).code).toBe('auction-cancelled');
    expect((await market.trader.refused('getAward', { auctionId })).code).toBe('auction-cancelled');

    const { id } = await market.operator.call('rerunAuction', rerun);
    expect(id).toBe(`${auctionId}-R2`);
    expect((await market.operator.refused('rerunAuction', rerun)).code).toBe('already-exists');
    expect(await market.anyone.call('getAuction', { auctionId })).toMatchObject({
      status: 'cancelled',
      rerunId: id,
    });
    await market.rival.submit(id, [bid]);
    await moveClock(market, GATE + 60 * MINUTE);
    expect(await market.anyone.call('getResult', { auctionId: id })).toMatchObject({ bidders: 1 });
  });

  test('once delivery has begun, a result cannot be cancelled', async () => {
    const auctionId = await market.publish({ horizon: 'daily', delivery: '2027-01-12' });
    await travelTo(market, '2027-01-11T23:00:00Z');
    expect((await market.operator.refused('cancelAuction', cancel(auctionId))).detail).toContain(
      'until delivery begins, which was on Tue 12 Jan 2027, 00:00 CET',
    );
  });
}
