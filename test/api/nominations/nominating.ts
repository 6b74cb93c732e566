import { expect, test } from 'vitest';
import { reduceNominations } from '../../../server/nominations/reduce';
import { book } from '../../../server/rights/ledger';
import type { NewNomination } from '../../../shared/api/nominations';
import { hourAt } from '../../../shared/rights/hours';
import { giveBalanceGroups, nominate } from '../../support/nominations';
import { travelTo, winRights } from '../../support/rights';
import type { Market } from '../../support/server';
import { all, type Day, noticesOf, onDay, positionOn } from './helpers';

const longTerm = (day: Day, baseVersion: number, mw: number[], more: Partial<NewNomination> = {}) => ({
  body: { ...day, schedules: [{ kind: 'long-term' as const, baseVersion, mw }], ...more },
});

export function nominatingTests(market: Market) {
  test('a nomination is taken whole or not at all, kept as versions, and fixed at its deadline', async () => {
    const day = { direction: 'AT-SI', day: '2030-10-27' };
    await winRights(
      market,
      { direction: day.direction, horizon: 'monthly', delivery: '2030-10' },
      { trader: 20 },
    );
    await giveBalanceGroups(market);
    const mw = all(5, 25).with(2, 10).with(3, 20);
    const refusal = async (input: ReturnType<typeof longTerm>) => {
      const { code, detail } = await market.trader.refused('nominate', input);
      return `${code}: ${detail}`;
    };
    expect(await refusal(longTerm(day, 0, all(5)))).toMatch(/^invalid-request.*has 25 hours, not 24/);
    expect(await refusal(longTerm(day, 0, mw.with(3, 23).with(9, 99)))).toMatch(
      /^not-enough-capacity: In hour 4 \(02:00–03:00 CET\).*3 MW too few/,
    );
    const withDaily = longTerm(day, 0, mw);
    const daily = { kind: 'daily', baseVersion: 0, mw: all(1, 25) } as const;
    expect(await refusal(longTerm(day, 0, mw, { schedules: [...withDaily.body.schedules, daily] }))).toMatch(
      /The daily nomination is above the holding/,
    );
    expect((await market.trader.call('listNominations', onDay(day))).nominations).toEqual([]);

    const race = await Promise.all([
      market.trader.send('nominate', longTerm(day, 0, all(1, 25))),
      market.colleague.send('nominate', longTerm(day, 0, all(2, 25))),
    ]);
    expect(race.map(({ status }) => status).sort()).toEqual([200, 412]);
    const deadline = Date.parse('2030-10-26T08:00+02:00');
    await travelTo(market, deadline - 1);
    await market.trader.call('nominate', longTerm(day, 1, mw));
    market.clock.time = deadline;
    expect(await refusal(longTerm(day, 2, all(0, 25)))).toMatch(
      /^deadline-passed.*Sat 26 Oct 2030, 08:00 CEST/,
    );
    // A repeat of what was taken is no change.
    await market.trader.call('nominate', longTerm(day, 1, mw));

    expect((await market.operator.call('listNominations', onDay(day))).nominations).toMatchObject([
      { version: 2, mw, submittedBy: 'trader', counterpart: { name: 'Company A' } },
    ]);
    const query = { ...onDay(day).query, versions: 'all', limit: 1 } as const;
    const first = await market.finance.call('listNominations', { query });
    const second = await market.finance.call('listNominations', {
      query: { ...query, cursor: first.nextCursor! },
    });
    expect([...first.nominations, ...second.nominations].map(({ version }) => version)).toEqual([1, 2]);
    for (const outsider of [market.rival, market.otherOperator])
      expect((await outsider.call('listNominations', onDay(day))).nominations).toEqual([]);
  });

  test("on two servers, Friday's deadlines lapse the Czech weekend and Monday once, each kind at its time", async () => {
    const direction = 'AT-CZ';
    const [monday, tuesday] = [
      { direction, day: '2031-03-10' },
      { direction, day: '2031-03-11' },
    ];
    await winRights(market, { direction, horizon: 'monthly', delivery: '2031-03' }, { trader: 10 });
    await winRights(market, { direction, horizon: 'daily', delivery: monday.day }, { trader: 4 });
    await nominate(market, 'trader', monday, 7);
    const other = await market.addServer();
    await Promise.all([travelTo(market, '2031-03-07T08:00+01:00'), other.sweeper.sweep()]);
    expect(await positionOn(market, 'trader', monday)).toMatchObject({ held: all(11), lapse: all(-3) });
    await nominate(market, 'trader', { ...monday, kind: 'daily' }, 1);
    market.clock.time = Date.parse('2031-03-07T13:00+01:00');
    await Promise.all([market.server.sweeper.sweep(), other.sweeper.sweep()]);
    expect(await positionOn(market, 'trader', monday)).toMatchObject({ held: all(8), lapse: all(-6) });
    expect(await positionOn(market, 'trader', tuesday)).toMatchObject({ held: all(10) });
  });

  test('a 1:1 counterpart may bring the balance group, and is told when a nomination is reduced', async () => {
    const day = { direction: 'SI-AT', day: '2032-05-10' };
    const { A, B, C } = market.companies;
    await winRights(
      market,
      { direction: day.direction, horizon: 'monthly', delivery: '2032-05' },
      { trader: 10 },
    );
    await giveBalanceGroups(market);
    await market.sql(`DELETE FROM "BalanceGroup" WHERE "companyId" = $1`, [A.id]);
    expect((await market.trader.refused('nominate', longTerm(day, 0, all(8)))).detail).toMatch(
      /balance group/,
    );
    const { general } = market.server.context.databases;
    await general.partnership.create({
      data: {
        borderId: 'AT-SI',
        companyId: B.id,
        counterpartId: A.id,
        firstMonth: '2032-05',
        lastMonth: '2032-05',
        isConfirmed: true,
      },
    });
    const stranger = await market.trader.refused(
      'nominate',
      longTerm(day, 0, all(8), { counterpartEic: C.eic }),
    );
    expect(stranger.detail).toMatch(/it is Company B/);
    await market.trader.call('nominate', longTerm(day, 0, all(8)));

    const from = hourAt(Date.parse('2032-05-10T06:00+02:00'));
    const rightId = (await market.trader.call('listRights', onDay(day))).rights[0]!.id;
    await general.$transaction(async (transaction) => {
      const at = market.clock.time;
      await book(transaction, at, [
        {
          rightId,
          kind: 'curtailment',
          runs: [
            [from, from + 1, -1],
            [from + 1, from + 2, -7],
          ],
          note: 'Cut',
        },
      ]);
      await reduceNominations(transaction, {
        ...day,
        span: { from, to: from + 2 },
        at,
        why: 'A line has failed',
      });
    });
    expect((await market.trader.call('listNominations', onDay(day))).nominations).toMatchObject([
      { version: 2, mw: all(8).with(7, 3), reason: 'A line has failed', counterpart: { eic: B.eic } },
    ]);
    for (const user of ['trader', 'rival'] as const)
      expect(await noticesOf(market, user, 'nomination-reduced')).toEqual([
        expect.stringMatching(/5 MWh less, first in hour 8/),
      ]);
  });

  test('on the Slovak border the operator sets the deadline, and a trader names any counterpart', async () => {
    const day = { direction: 'SK-HU', day: '2033-06-10' };
    await winRights(
      market,
      { direction: day.direction, horizon: 'monthly', delivery: '2033-06' },
      { trader: 10 },
    );
    const mistyped = await market.trader.refused(
      'nominate',
      longTerm(day, 0, all(8), { counterpartEic: '99XTEST' }),
    );
    expect(mistyped.errors).toMatchObject([{ field: 'counterpartEic' }]);
    const { eic } = market.companies.B;
    const { schedules } = await market.trader.call(
      'nominate',
      longTerm(day, 0, all(8), { counterpartEic: eic }),
    );
    expect(schedules[0]!.standing!.counterpart).toEqual({ eic, name: null });

    await travelTo(market, '2033-06-09T09:00+02:00');
    expect(
      await market.operator.call('setNominationDeadline', { borderId: 'HU-SK', body: { time: '10:30' } }),
    ).toMatchObject({
      next: [{ day: day.day, deadline: '2033-06-09T08:30:00.000Z' }],
    });
    await travelTo(market, '2033-06-09T10:29:59+02:00');
    expect((await positionOn(market, 'trader', day)).held).toEqual(all(10));
    await travelTo(market, '2033-06-09T10:30+02:00');
    expect((await positionOn(market, 'trader', day)).held).toEqual(all(8));
  });

  test('other rulebooks fix their deadlines, or have no nominations', async () => {
    const refusals = [
      await market.operator.refused('setNominationDeadline', { borderId: 'AT-SI', body: { time: '10:30' } }),
      await market.operator.refused('setNominationDeadline', { borderId: 'CH-DE', body: { time: '10:30' } }),
    ];
    expect(refusals.map(({ code }) => code)).toEqual(['condition-not-met', 'condition-not-met']);
  });
}
