import { expect, test } from 'vitest';
import type { Market } from '../../support/server';
import { curtail, flat, latestNotice, onDay } from './helpers';

export function sessionTests(market: Market) {
  test('a session takes each of its steps on time, and a change loses its place', async () => {
    const day = onDay(market, 'CZ-AT', '2027-04-01', 4);
    await day.goTo('05:59:59');
    expect((await day.refusal('trader', flat(1))).code).toBe('gate-not-open');
    await day.goTo('06:00');
    const first = await day.ask('trader', flat(50));
    await day.ask('rival', [60, 60, 60, 70]);
    const withdrawn = await day.ask('sister', flat(30));
    await day.ask('trader', flat(40), { replacesId: first.id });
    const last = await day.ask('colleague', [40, 30, 20, 30]);
    await market.sister.call('withdrawIntradayRequest', { requestId: withdrawn.id });
    expect((await day.refusal('rival', flat(1), { replacesId: last.id })).status).toBe(404);
    expect((await day.refusal('trader', flat(1), { replacesId: first.id })).code).toBe('wrong-status');
    expect((await day.refusal('trader', [1, 0, 1, 1])).detail).toContain('1 MW or more in each');
    expect(await day.free()).toEqual(flat(100, 24));
    expect((await day.requests('rival')).map(({ mw }) => mw)).toEqual([[60, 60, 60, 70]]);

    await day.goTo('09:30');
    expect((await day.refusal('trader', flat(1))).detail).toContain(
      'closed on Thu 1 Apr 2027, 09:30:00 CEST',
    );
    expect((await market.trader.refused('withdrawIntradayRequest', { requestId: last.id })).code).toBe(
      'deadline-passed',
    );
    await day.goTo('09:54:59');
    expect(await day.statuses()).toEqual(['replaced', 'received', 'withdrawn', 'received', 'received']);
    await day.goTo('09:55');
    expect(await day.statuses()).toEqual(['replaced', 'preliminary', 'withdrawn', 'rejected', 'preliminary']);
    expect((await latestNotice(market, 'A')).text).toMatch(
      /for now: 40, 30, 20, 30 MW.*hour 16 .*10 MW too few/,
    );
    expect(await day.held('A')).toEqual(flat(0, 24));

    await day.goTo('10:15');
    expect((await day.free()).slice(11, 17)).toEqual([100, 0, 10, 20, 0, 100]);
    await day.schedule('trader', [40, 30, 20, 30]);
    await day.schedule('rival', flat(1));
    await day.schedule('rival', [60, 60, 60, 70]);
    await day.goTo('10:30');
    expect(await day.statuses()).toEqual(['replaced', 'accepted', 'withdrawn', 'rejected', 'accepted']);
    expect((await day.held('A')).slice(11, 17)).toEqual([0, 40, 30, 20, 30, 0]);
    await expect(day.schedule('trader', flat(0))).rejects.toThrow('deadline-passed');
  });

  test('a company has at most ten requests in a session and direction', async () => {
    const day = onDay(market, 'CZ-AT', '2027-04-02', 4);
    await day.goTo('06:00');
    const { id } = await day.ask('colleague', flat(1));
    const more = await Promise.all(
      flat(1, 10).map(() => market.trader.send('requestIntraday', day.request(flat(1)))),
    );
    expect(more.filter(({ ok }) => ok)).toHaveLength(9);
    await day.ask('trader', flat(2), { replacesId: id });
    await day.ask('trader', flat(1), { direction: 'AT-CZ' });
    await day.ask('rival', flat(1));

    // The clock jumps past the whole session, so nobody could have sent a schedule.
    await day.goTo('12:00', 400);
    expect(new Set(await day.statuses())).toEqual(new Set(['replaced', 'cancelled']));
    expect((await day.requests('rival'))[0]!.reason).toContain('interrupted');
    expect(await day.held('A')).toEqual(flat(0, 24));
    expect((await market.trader.call('listIntradayStandings', { borderId: 'AT-CZ' })).standings).toEqual([]);
  });

  test.each([
    ['2027-03-28', [1, 2, 3]],
    ['2027-10-31', [1, 2, 3, 4, 5]],
  ])('the first session of %s takes an amount for each of its hours', async (date, mw) => {
    const day = onDay(market, 'CZ-AT', date, 1);
    await day.goTo('18:00', -1);
    expect((await day.refusal('trader', flat(1))).detail).toContain(`has ${mw.length} hours`);
    await day.ask('trader', mw);
    // Two steps at once.
    await day.goTo('22:20', -1);
    await day.schedule('trader', mw);
    await day.goTo('12:00', 30);
    expect(await day.statuses()).toEqual(['accepted']);
    expect(await day.held('A')).toEqual([...mw, ...flat(0, 20)]);
  });

  test('maintenance drops the sessions of Tuesday night', async () => {
    const day = onDay(market, 'CZ-AT', '2027-04-06', 6);
    await day.goTo('15:00');
    expect((await day.refusal('trader', flat(1))).detail).toContain('weekly maintenance');
    const { sessions } = await market.trader.call('getIntradayDay', { query: day.query });
    expect(sessions.map(({ status }) => status).slice(4)).toEqual(['scheduled', 'maintenance']);
  });

  test('a curtailment is respected before the final acceptance, and is no fault after it', async () => {
    const day = onDay(market, 'CZ-AT', '2027-04-08', 4);
    await day.goTo('06:00');
    await day.ask('trader', flat(30));
    await day.ask('rival', flat(50));
    await day.goTo('10:00');
    await curtail(market, day.query, 14, 40);
    await day.goTo('10:15');
    expect((await day.requests('rival'))[0]).toMatchObject({
      status: 'rejected',
      reason: expect.stringMatching(/has fallen.*hour 14 .*10 MW are available/) as string,
    });
    await curtail(market, day.query, 14, 12);
    await day.schedule('trader', [30, 12, 30, 30]);
    await day.goTo('10:30');
    expect(await day.statuses()).toEqual(['accepted', 'rejected']);
    expect((await day.held('A')).slice(12, 16)).toEqual([30, 12, 30, 30]);
  });
}
