import { randomUUID } from 'node:crypto';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { freeCapacity } from '../../../server/nominations/free-capacity';
import { nominate } from '../../support/nominations';
import { travelTo, winRights } from '../../support/rights';
import type { Market } from '../../support/server';
import { all, onDay } from './helpers';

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

  test('what is resold raises it once, and a curtailment takes the place of the capacity', async () => {
    const query = { direction: 'AT-SI', day: '2036-06-12' };
    const { direction, day } = query;
    await winRights(market, { direction, horizon: 'monthly', delivery: '2036-06' }, { trader: 30 });
    await market.operator.call('setCapacity', { body: { direction, mw: [100] } });
    const dates = { offerDueAt: '2036-06-11T07:15:00Z', closesAt: '2036-06-11T07:20:00Z' };
    await market.publish({ direction, horizon: 'daily', delivery: day, offeredMw: undefined, ...dates });
    const rightId = (await market.trader.call('listRights', onDay(query))).rights[0]!.id;
    await market.trader.call('resellRight', {
      body: { idempotencyKey: randomUUID(), rightId, delivery: day, mw: [12] },
    });
    await nominate(market, 'trader', query, 10);
    const period = { from: '2036-06-12T01:00:00+02:00', to: '2036-06-12T02:00:00+02:00', remainingMw: 40 };
    const order = { direction, periods: [period], isForceMajeure: false, cause: 'A line has failed' };
    const { fingerprint } = await market.operator.call('previewCurtailment', { body: order });
    await market.operator.call('issueCurtailment', { body: { ...order, fingerprint } });

    // One sweep passes the deadlines of both the resale and the nomination, as after an outage.
    await travelTo(market, '2036-06-11T08:00+02:00');
    expect((await market.operator.call('getDailyOffer', { query })).hours.slice(0, 2)).toMatchObject([
      { nominatedMw: 10, resoldMw: 12, lapsedMw: 8, proposedMw: 90 },
      { limitMw: 40, proposedMw: 30 },
    ]);
  });
}
