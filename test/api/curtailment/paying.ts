import { expect, test } from 'vitest';
import { nominate } from '../../support/nominations';
import { travelTo, winRights } from '../../support/rights';
import type { Market } from '../../support/server';
import { confirmationOf, hours, issue, linesOf, noticesOf, orderOf } from './helpers';

export function payingTests(market: Market) {
  test('force majeure and sk-hu pay nothing, and the notice says why', async () => {
    const period = { ...hours('2035-01-15', 8, 10), remainingMw: 6 };
    for (const direction of ['SK-HU', 'AT-CH'])
      await winRights(market, { direction, horizon: 'monthly', delivery: '2035-01' }, { brother: 10 });
    await issue(market, orderOf('SK-HU', period));
    await issue(market, { ...orderOf('AT-CH', period), isForceMajeure: true });
    expect(await linesOf(market, 'brother', '2035-01')).toEqual([
      'monthly 8 × 0.00 = 0.00 not-compensated',
      'monthly 8 × 0.00 = 0.00 force-majeure',
    ]);
    expect(await noticesOf(market, 'brother', 'rights-curtailed')).toEqual([
      expect.stringContaining('Compensation is nil: force majeure'),
      expect.stringContaining('Compensation is nil: the rules name no compensation'),
    ]);
  });

  test('what was cut of a right is no longer compensated once its auction is cancelled', async () => {
    const [direction, day] = ['AT-SI', '2037-01-15'];
    await winRights(market, { direction, horizon: 'monthly', delivery: '2037-01' }, { trader: 10 });
    const auctionId = await winRights(market, { direction, horizon: 'daily', delivery: day }, { trader: 3 });
    const order = orderOf(direction, { ...hours(day, 8, 9), remainingMw: 6 });
    expect(await issue(market, order)).toMatchObject({ mwh: 7, paidOut: '14.00' });
    await market.operator.call('cancelAuction', { auctionId, body: { reason: 'A mistake' } });
    expect(await linesOf(market, 'trader', '2037-01')).toEqual([
      'monthly 4 × 2.00 = 8.00 paid-out',
      'daily 3 × 0.00 = 0.00 auction-cancelled',
    ]);
    const { curtailments } = await market.trader.call('listCurtailments', { query: { limit: 1 } });
    expect(curtailments).toMatchObject([{ mwh: 7, paidOut: '8.00' }]);
  });

  test('MW that lapsed at a deadline are not compensated, though no sweep has booked that yet', async () => {
    const [direction, day] = ['AT-SI', '2027-02-01'];
    await winRights(market, { direction, horizon: 'monthly', delivery: '2027-02' }, { trader: 10 });
    await nominate(market, 'trader', { direction, day }, 4);
    const order = orderOf(direction, { ...hours(day, 8, 9), remainingMw: 0 });
    await travelTo(market, '2027-01-31T07:59:59+01:00');
    const early = await confirmationOf(market, order);
    market.clock.time += 1000;
    expect((await market.operator.refused('issueCurtailment', early)).code).toBe('preview-outdated');
    expect(await issue(market, order)).toMatchObject({ mwh: 4, paidOut: '8.00' });
  });

  test("a trader's estimate takes the shortest right first, and ignores everyone else's", async () => {
    const [direction, day] = ['AT-SI', '2036-01-15'];
    await winRights(
      market,
      { direction, horizon: 'monthly', delivery: '2036-01' },
      { trader: 10, rival: 90 },
    );
    await winRights(market, { direction, horizon: 'daily', delivery: day }, { trader: 3 }, { price: '0.50' });
    const estimate = (mw: number) =>
      market.trader.call('estimateCompensation', { query: { direction, ...hours(day, 8, 10), mw } });
    expect(await estimate(5)).toMatchObject({
      mwh: 10,
      paidOut: '11.00',
      lines: [
        { title: 'AT → SI monthly base, Jan 2036', mwh: 4, amount: '8.00' },
        { amount: '1.50' },
        { amount: '1.50' },
      ],
    });
    expect(await estimate(500)).toMatchObject({ mwh: 26, paidOut: '43.00' });
  });

  test('unpaid hours come off the invoice, the counterpart learns no amount, and each month has one statement', async () => {
    const direction = 'SI-AT';
    const auctionId = await winRights(
      market,
      { direction, horizon: 'yearly', delivery: '2028' },
      { sister: 10 },
      { price: '1.23', isPaid: false },
    );
    await market.sql(`UPDATE "Right" SET "paidUntilHour" = "firstHour" + 744 WHERE "auctionId" = $1`, [
      auctionId,
    ]);
    const { C, B } = market.companies;
    await market.server.context.databases.general.partnership.create({
      data: {
        borderId: 'AT-SI',
        companyId: B.id,
        counterpartId: C.id,
        firstMonth: '2028-01',
        lastMonth: '2028-01',
        isConfirmed: true,
      },
    });
    const overMidnight = orderOf(direction, { ...hours('2028-01-31', 22, 27), remainingMw: 6 });
    expect(await issue(market, overMidnight)).toMatchObject({
      mwh: 20,
      paidOut: '9.84',
      offInvoice: '14.76',
    });
    expect(await linesOf(market, 'sister', '2028-02')).toEqual(['yearly 12 × 1.23 = 14.76 off-invoice']);
    expect(await noticesOf(market, 'rival', 'counterpart-curtailed')).toEqual([
      'The rights of your counterpart Company C are curtailed: SI → AT | 8 MWh are cut, from Mon 31 Jan 2028, 22:00 CET to Tue 1 Feb 2028, 00:00 CET. Cause: A line has tripped.',
    ]);
    await issue(market, orderOf(direction, { ...hours('2028-01-10', 0, 1), remainingMw: 0 }));

    const statements = () => noticesOf(market, 'sister', 'curtailment-statement');
    await travelTo(market, '2028-02-04T23:59:59+01:00');
    expect(await statements()).toEqual([]);
    await travelTo(market, '2028-02-05T00:00+01:00');
    await travelTo(market, '2028-03-05T00:00+01:00');
    expect(await statements()).toEqual([
      expect.stringMatching(/Feb 2028 \| 12 MWh .* cut\. 14\.76 EUR will be taken off your invoices/),
      expect.stringMatching(/Jan 2028 \| 18 MWh .* cut\. 22\.14 EUR will be paid to you,/),
    ]);
  });
}
