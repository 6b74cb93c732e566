import { expect, test } from 'vitest';
import { nominate } from '../../support/nominations';
import { travelTo, winRights } from '../../support/rights';
import type { Market } from '../../support/server';
import { all, noticesOf, onDay, positionOn } from './helpers';

export function rightsTests(market: Market) {
  test('a participant lists only its own, and an office those on its borders, page by page', async () => {
    const direction = 'AT-CH';
    const auctionId = await winRights(
      market,
      { direction, horizon: 'monthly', delivery: '2028-03' },
      { trader: 10, rival: 20 },
    );
    const march = onDay({ direction, day: '2028-03-31' });
    const { rights } = await market.finance.call('listRights', march);
    expect(rights).toMatchObject([
      {
        holder: { name: 'Company A' },
        class: 'monthly',
        auctionId,
        openingMw: 10,
        prices: ['2.00'],
        isPaid: true,
        isTransferred: false,
      },
    ]);
    expect((await market.trader.call('listRightMovements', march)).movements).toMatchObject([
      {
        rightId: rights[0]!.id,
        kind: 'award',
        runs: [{ from: '2028-02-29T23:00:00.000Z', to: '2028-03-31T22:00:00.000Z', mw: 10 }],
      },
    ]);
    const first = await market.auditor.call('listRights', { query: { ...march.query, limit: 1 } });
    const second = await market.auditor.call('listRights', {
      query: { ...march.query, cursor: first.nextCursor! },
    });
    expect([...first.rights, ...second.rights].map(({ holder }) => holder.name).sort()).toEqual([
      'Company A',
      'Company B',
    ]);
    expect((await market.otherOperator.call('listRights', march)).rights).toEqual([]);
    expect((await market.otherOperator.call('listRightMovements', march)).movements).toEqual([]);
    expect((await market.trader.call('listRights', onDay({ direction, day: '2028-04-01' }))).rights).toEqual(
      [],
    );
  });

  test('only what is marked paid can be nominated, and the rest is forfeited at its deadlines', async () => {
    const direction = 'CZ-AT';
    await winRights(
      market,
      { direction, horizon: 'yearly', delivery: '2029' },
      { trader: 10, rival: 5 },
      { isPaid: false },
    );
    const due = async () =>
      (await market.operator.call('listRights', { query: { having: 'payment-due' } })).rights;
    const rightIds = (await due()).map(({ id }) => id);
    const [january, february] = [
      { direction, day: '2029-01-31' },
      { direction, day: '2029-02-01' },
    ];
    await expect(nominate(market, 'trader', january, 10)).rejects.toThrow(/10 MW are only promised/);

    await market.operator.call('markRightsPaid', { body: { rightIds, throughMonth: '2029-01' } });
    expect(await due()).toMatchObject(
      [0, 1].map(() => ({ isPaid: false, paidUntil: '2029-01-31T23:00:00.000Z' })),
    );
    expect(await noticesOf(market, 'rival', 'right-paid')).toEqual([
      expect.stringMatching(/^Paid through Jan 2029/),
    ]);
    expect(
      await market.operator.refused('markRightsPaid', { body: { rightIds, throughMonth: '2029-01' } }),
    ).toMatchObject({
      code: 'wrong-status',
    });
    await nominate(market, 'trader', january, 6);
    await expect(nominate(market, 'trader', february, 1)).rejects.toThrow(/only promised/);

    await travelTo(market, '2029-01-31T08:00+01:00');
    expect(await positionOn(market, 'trader', january)).toEqual({
      held: all(6),
      lapse: all(-4),
      forfeit: all(0),
    });
    expect(await positionOn(market, 'trader', february)).toEqual({
      held: all(0),
      lapse: all(0),
      forfeit: all(-10),
    });
    await market.operator.call('markRightsPaid', { body: { rightIds } });
    expect(await due()).toEqual([]);
    await nominate(market, 'trader', { direction, day: '2029-02-02' }, 10);
  });
}
