import { expect, test } from 'vitest';
import { giveBalanceGroups } from '../../support/nominations';
import { winRights } from '../../support/rights';
import type { Market } from '../../support/server';
import { flat, latestNotice, onDay } from './helpers';

const inHour = (hour: number, mw: number, hours = 24) => flat(0, hours).with(hour - 1, mw);

export function continuousTests(market: Market) {
  test('what nominations left, with the opposite ones netted in, becomes a right at no price', async () => {
    const day = onDay(market, 'AT-SI', '2027-02-10');
    for (const [direction, held, used] of [
      ['AT-SI', 80, 70],
      ['SI-AT', 30, 25],
    ] as const) {
      await winRights(market, { direction, horizon: 'monthly', delivery: '2027-02' }, { rival: held });
      const schedules = [{ kind: 'long-term', baseVersion: 0, mw: flat(used, 24) }];
      await market.rival.call('nominate', { body: { ...day.query, direction, schedules } });
    }
    await day.goTo('14:29:59', -1);
    expect(await day.refusal('trader', inHour(7, 50))).toMatchObject({
      code: 'gate-not-open',
      detail: expect.stringContaining('Tue 9 Feb 2027, 14:30 CET') as string,
    });
    await day.goTo('14:30', -1);
    expect(await day.free()).toEqual(flat(100 - 70 + 25, 24));
    expect(await day.ask('trader', inHour(7, 50))).toMatchObject({ status: 'accepted', session: null });
    expect((await latestNotice(market, 'A')).text).toContain('50 MW in hour 7');
    const { detail } = await day.refusal('sister', flat(6, 24));
    expect(detail).toMatch(/hour 7 .* 6 MW are asked for and 5 MW are available: 1 MW too few/);
    expect(await day.held('C')).toEqual(flat(0, 24));

    await day.goTo('05:15');
    expect((await day.refusal('sister', inHour(7, 5))).code).toBe('deadline-passed');
    await day.goTo('12:00', 3);
    expect(await day.held('A')).toEqual(inHour(7, 50));
    const rights = await market.sql(
      `SELECT "pricesCents", "auctionId" FROM "Right" WHERE class = 'intraday'`,
    );
    expect(rights).toEqual([{ pricesCents: [0], auctionId: null }]);
    expect(await day.requests('sister')).toEqual([]);
  });

  test('requests at once never share a MW, and one that is sent twice counts once', async () => {
    const day = onDay(market, 'AT-SI', '2027-10-31');
    await day.goTo('18:00', -1);
    const twice = day.request(inHour(3, 10, 25).with(3, 20));
    const copies = await Promise.all([1, 2, 3].map(() => market.trader.call('requestIntraday', twice)));
    expect(new Set(copies.map(({ id }) => id)).size).toBe(1);
    expect((await day.held('A')).slice(1, 5)).toEqual([0, 10, 20, 0]);

    const { idempotencyKey } = twice.body;
    expect((await day.refusal('trader', inHour(9, 1, 25), { idempotencyKey })).code).toBe(
      'idempotency-key-reused',
    );
    const racing = (['rival', 'sister', 'brother'] as const).map((who) =>
      market[who].send('requestIntraday', day.request(inHour(25, 60, 25), { idempotencyKey })),
    );
    expect((await Promise.all(racing)).map(({ status }) => status).sort()).toEqual([201, 409, 409]);
    expect((await day.free())[24]).toBe(40);
    await day.goTo('12:00', 1);
    expect(await market.trader.call('requestIntraday', twice)).toEqual(copies[0]);
  });

  test('bad input is refused with its remedy', async () => {
    const day = onDay(market, 'AT-SI', '2027-03-28');
    await day.goTo('18:00', -1);
    const cases: [number[], object, RegExp][] = [
      [flat(1, 24), {}, /has 23 hours/],
      [flat(0, 23), {}, /Every amount is 0/],
      [flat(1.5, 23), {}, /Give whole MW/],
      [flat(1, 23), { session: 1 }, /AT-SI has no sessions/],
      [flat(1, 23), { day: '2027-02-30' }, /^day: /],
      [flat(1, 23), { direction: 'SI-AT' }, /entered no capacity for SI-AT/],
      [flat(1, 23), { direction: 'DE-CH' }, /no intraday procedure/],
    ];
    for (const [mw, more, detail] of cases)
      expect((await day.refusal('trader', mw, more)).detail).toMatch(detail);
    expect((await market.trader.refused('withdrawIntradayRequest', { requestId: 'x' })).status).toBe(404);
    await market.sql(`DELETE FROM "BalanceGroup" WHERE "borderId" = 'AT-SI'`);
    expect((await day.refusal('trader', flat(1, 23))).detail).toContain('balance group');
    await giveBalanceGroups(market);
    expect(await day.requests()).toEqual([]);
  });
}
