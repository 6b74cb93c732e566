import { expect, test } from 'vitest';
import type { Market } from '../../support/server';
import { flat, latestNotice, onDay } from './helpers';

export function matchingTests(market: Market) {
  /** A and B each have 10 MW finally accepted, and A's schedule matches. */
  async function acceptedOn(date: string) {
    const day = onDay(market, 'CZ-AT', date, 4);
    await day.goTo('06:00');
    await day.ask('trader', flat(10));
    await day.ask('rival', flat(10));
    await day.goTo('10:15');
    await day.schedule('trader', flat(10));
    return day;
  }

  test('a wrong schedule refuses its company, and the session stands once it is withdrawn', async () => {
    const day = await acceptedOn('2027-05-06');
    await day.schedule('rival', [10, 10, 10, 9]);
    await day.goTo('10:30');
    expect(await day.statuses()).toEqual(['accepted', 'refused']);
    expect(await day.held('B')).toEqual(flat(0, 24));
    expect((await latestNotice(market, 'B')).text).toContain('withdrawn before Thu 6 May 2027, 10:45 CEST');
    await expect(day.schedule('rival', flat(10))).rejects.toThrow('Withdraw it');
    await day.schedule('rival', flat(0));
    await day.goTo('10:45');
    expect(await day.statuses()).toEqual(['accepted', 'refused']);
    expect((await day.held('A'))[12]).toBe(10);
  });

  test('a mismatch in the repeated matching cancels the session for everyone', async () => {
    const day = await acceptedOn('2027-05-07');
    await day.schedule('rival', flat(11));
    await day.goTo('10:30');
    await day.goTo('10:45');
    expect(await day.statuses()).toEqual(['cancelled', 'refused']);
    expect(await day.held('A')).toEqual(flat(0, 24));
    expect((await latestNotice(market, 'A')).text).toContain('repeated matching');
  });

  test('a wrong schedule that nobody had time to withdraw cancels nothing', async () => {
    const day = await acceptedOn('2027-05-08');
    await day.schedule('rival', flat(11));
    await day.goTo('10:45');
    expect(await day.statuses()).toEqual(['accepted', 'refused']);
  });

  test('a 1:1 partner sends the schedule, and is not shown what was accepted', async () => {
    const { A, C } = market.companies;
    const months = { firstMonth: '2027-06', lastMonth: '2027-06' };
    await market.server.context.databases.general.partnership.create({
      data: { borderId: 'AT-CZ', companyId: C.id, counterpartId: A.id, isConfirmed: true, ...months },
    });
    const day = onDay(market, 'CZ-AT', '2027-06-03', 4);
    await day.goTo('06:00');
    await day.ask('trader', flat(17));
    await day.ask('trader', flat(20));
    await day.goTo('10:15');
    expect((await latestNotice(market, 'C')).kind).toBe('intraday-schedule-due');
    expect(await day.schedules('sister')).toMatchObject([{ company: { id: A.id }, acceptedMw: null }]);
    expect([await day.requests('sister'), await day.schedules('rival')]).toEqual([[], []]);
    await expect(day.schedule('trader', flat(37))).rejects.toThrow('Your 1:1 partner must send');
    await day.schedule('sister', flat(37));
    await day.goTo('10:30');
    expect(await day.schedules('trader')).toMatchObject([{ acceptedMw: flat(37), status: 'matched' }]);
  });

  test('three faults and a warning allow an exclusion, which a readmission ends', async () => {
    const path = { borderId: 'AT-CZ', participantId: market.companies.D.id };
    const measure = (name: string) =>
      market.operator.call('takeIntradayMeasure', { ...path, body: { measure: name, reason: 'Schedules' } });
    const standings = async () => (await market.brother.call('listIntradayStandings', path)).standings;
    await expect(measure('warn')).rejects.toThrow('no missing or wrong schedule');
    for (const date of ['2027-07-01', '2027-07-02', '2027-07-03']) {
      await expect(measure('exclude')).rejects.toThrow('needs 3 sessions');
      const day = onDay(market, 'CZ-AT', date, 4);
      await day.goTo('06:00');
      await day.ask('brother', flat(5));
      await day.goTo('10:15');
      await day.goTo('10:30');
      expect(await day.requests()).toMatchObject([
        { status: 'refused', reason: 'No schedule came for CZ-AT.' },
      ]);
    }
    expect(await standings()).toMatchObject([{ faults: 3, warnedAt: null }]);
    await expect(measure('exclude')).rejects.toThrow('Warn the company first');

    const day = onDay(market, 'CZ-AT', '2027-07-04', 4);
    await day.goTo('06:00');
    await day.ask('brother', flat(5));
    await measure('warn');
    await measure('exclude');
    expect((await day.refusal('brother', flat(5))).code).toBe('not-admitted');
    await day.goTo('10:00');
    expect((await day.requests())[0]!.reason).toContain('excluded from intraday');
    await measure('readmit');
    await day.ask('brother', flat(5), { session: 5 });
    expect(await standings()).toEqual([]);
  });
}
