import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { freeCapacity } from '../../../server/nominations/free-capacity';
import { nominate } from '../../support/nominations';
import { travelTo, winRights } from '../../support/rights';
import type { Market } from '../../support/server';
import { all } from './helpers';

export function dailyOfferTests(market: Market) {
  test('it is the capacity, less what is or may be nominated, plus the opposite nominations', async () => {
    const [direction, day] = ['AT-SI', '2035-06-12'];
    const query = { direction, day };
    await winRights(
      market,
      { direction, horizon: 'monthly', delivery: '2035-06' },
      { trader: 30, rival: 50 },
    );
    await winRights(market, { direction: 'SI-AT', horizon: 'monthly', delivery: '2035-06' }, { rival: 25 });
    await nominate(market, 'trader', query, 30);
    await nominate(market, 'rival', query, 10);
    await nominate(market, 'rival', { direction: 'SI-AT', day }, 15);
    const hours = async () => (await market.operator.call('getDailyOffer', { query })).hours;
    const free = async () =>
      (
        await freeCapacity(
          market.server.context.databases.general,
          direction,
          Temporal.PlainDate.from(day),
          market.clock.time,
        )
      )?.[0];
    expect([(await hours())[0]!.proposedMw, await free()]).toEqual([null, undefined]);

    await market.operator.call('setCapacity', { body: { direction, mw: [200] } });
    await market.operator.call('setCapacity', { body: { ...query, mw: all(200).with(1, 20) } });
    expect((await hours())[0]).toMatchObject({
      nominatedMw: 0,
      notYetDueMw: 80,
      oppositeMw: 0,
      proposedMw: 120,
    });

    await travelTo(market, '2035-06-11T08:00+02:00');
    const auctionId = await market.publish({
      direction,
      horizon: 'daily',
      delivery: day,
      offeredMw: [100],
      closesAt: '2035-06-11T07:20:00Z',
    });
    expect(await market.auditor.call('getDailyOffer', { query })).toMatchObject({
      auctionId,
      isException: true,
    });
    expect((await hours()).slice(0, 2)).toMatchObject([
      { nominatedMw: 40, notYetDueMw: 0, oppositeMw: 15, lapsedMw: 40, proposedMw: 175 },
      { capacityMw: 20, proposedMw: 0 },
    ]);
    await market.operator.call('setCapacity', { body: { ...query, mw: [] } });
    expect((await hours())[1]!.proposedMw).toBe(175);

    // Intraday gets what the daily auction cannot turn into nominations any more.
    expect(await free()).toBe(75);
    await market.trader.submit(auctionId, [{ hour: 1, mw: 60, price: '1.00' }]);
    await travelTo(market, '2035-06-11T10:00+02:00');
    await nominate(market, 'trader', { ...query, kind: 'daily' }, all(0).with(0, 45));
    expect(await free()).toBe(115);
    await travelTo(market, '2035-06-11T14:00+02:00');
    expect(await free()).toBe(130);
  });
}
