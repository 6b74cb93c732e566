import { expect, test } from 'vitest';
import { curtailedTo } from '../../../server/curtailment/limits';
import { hourAt } from '../../../shared/rights/hours';
import { winRights } from '../../support/rights';
import type { Market } from '../../support/server';
import { confirmationOf, hours, issue, linesOf, noticesOf, orderOf, preview } from './helpers';

export function cuttingTests(market: Market) {
  test('a preview shows each cut; confirmed twice at once it cuts once, and a second builds on it', async () => {
    const [direction, day] = ['AT-SI', '2031-01-15'];
    await winRights(
      market,
      { direction, horizon: 'monthly', delivery: '2031-01' },
      { trader: 30, rival: 17 },
      { price: '2.50' },
    );
    await winRights(market, { direction, horizon: 'daily', delivery: day }, { rival: 15 }, { price: '0.75' });
    const order = orderOf(
      direction,
      { ...hours(day, 8, 10), remainingMw: 35 },
      { ...hours(day, 12, 13), remainingMw: 60 },
    );

    // Of 62 MW, 27 must go: the daily 15, then 12 of 47, which is 7.7 and 4.3 rounded up.
    expect(await preview(market, order)).toMatchObject({
      hours: [35, 35, 60].map((limitMw) => ({ limitMw, beforeMw: 62, afterMw: limitMw === 35 ? 34 : 60 })),
      cuts: [
        { holder: { name: 'Company A' }, class: 'monthly', cutMw: [8, 8, 0], paidOut: '40.00' },
        { holder: { name: 'Company B' }, class: 'daily', cutMw: [15, 15, 2], paidOut: '24.00' },
        { holder: { name: 'Company B' }, class: 'monthly', cutMw: [5, 5, 0], paidOut: '25.00' },
      ],
      mwh: 58,
      paidOut: '89.00',
    });
    expect(await linesOf(market, 'operator', '2031-01')).toEqual([]);

    const confirmation = await confirmationOf(market, order);
    const send = () => market.operator.call('issueCurtailment', confirmation);
    const [first, ...repeats] = [...(await Promise.all([send(), send()])), await send()];
    expect(first).toMatchObject({ mwh: 58, paidOut: '89.00', offInvoice: '0.00' });
    expect(repeats).toEqual([first, first]);
    expect(await noticesOf(market, 'trader', 'rights-curtailed')).toEqual([
      expect.stringMatching(
        /16 MWh are cut, from Wed 15 Jan 2031, 08:00 CET to 10:00 CET. 40.00 EUR will be paid to you/,
      ),
    ]);

    await issue(market, orderOf(direction, { ...hours(day, 9, 10), remainingMw: 0 }));
    expect(await linesOf(market, 'finance', '2031-01')).toEqual([
      'monthly 16 × 2.50 = 40.00 paid-out',
      'monthly 22 × 2.50 = 55.00 paid-out',
    ]);
    expect(await linesOf(market, 'rival', '2031-01')).toEqual([
      'monthly 10 × 2.50 = 25.00 paid-out',
      'daily 15 × 0.75 = 11.25 paid-out',
      'daily 15 × 0.75 = 11.25 paid-out',
      'daily 2 × 0.75 = 1.50 paid-out',
      'monthly 12 × 2.50 = 30.00 paid-out',
    ]);
    const from = hourAt(Date.parse(hours(day, 7, 8).from));
    const { general } = market.server.context.databases;
    expect(await curtailedTo(general, direction, { from, to: from + 6 })).toEqual([
      null,
      35,
      0,
      null,
      null,
      60,
    ]);
    expect(await curtailedTo(general, 'SI-AT', { from, to: from + 3 })).toEqual([null, null, null]);

    const totalsFor = async (user: 'trader' | 'sister' | 'auditor' | 'otherOperator') =>
      (await market[user].call('listCurtailments', {})).curtailments.map(({ paidOut }) => paidOut);
    expect(await totalsFor('trader')).toEqual(['55.00', '40.00']);
    expect(await totalsFor('auditor')).toEqual(['85.00', '89.00']);
    expect([await totalsFor('sister'), await totalsFor('otherOperator')]).toEqual([[], []]);
    for (const user of ['sister', 'otherOperator'] as const)
      expect(await linesOf(market, user, '2031-01')).toEqual([]);
    const page = await market.rival.call('listCompensation', { query: { limit: 3 } });
    const rest = await market.rival.call('listCompensation', { query: { cursor: page.nextCursor! } });
    expect([page, rest].map(({ lines }) => lines.map(({ mwh }) => mwh))).toEqual([
      [10, 15, 15],
      [2, 12],
    ]);
  });

  test('a confirmation is refused once rights, their payment or the order differ from the preview', async () => {
    const [direction, day] = ['AT-SI', '2032-01-15'];
    const order = orderOf(direction, { ...hours(day, 8, 9), remainingMw: 4 });
    const refuses = async (confirmation: { body: object }) =>
      expect((await market.operator.refused('issueCurtailment', confirmation)).code).toBe('preview-outdated');

    const ofNothing = await confirmationOf(market, order);
    const auctionId = await winRights(
      market,
      { direction, horizon: 'monthly', delivery: '2032-01' },
      { trader: 10 },
      { isPaid: false },
    );
    await refuses(ofNothing);
    const ofUnpaid = await confirmationOf(market, order);
    await refuses({ body: { ...ofUnpaid.body, isForceMajeure: true } });
    await market.sql(`UPDATE "Right" SET "paidUntilHour" = "endHour" WHERE "auctionId" = $1`, [auctionId]);
    await refuses(ofUnpaid);
    expect(await linesOf(market, 'trader', '2032-01')).toEqual([]);

    const rivals = [order, { ...order, cause: 'Another cause' }];
    const confirmations = await Promise.all(rivals.map((each) => confirmationOf(market, each)));
    const replies = await Promise.all(
      confirmations.map((each) => market.operator.send('issueCurtailment', each)),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 409]);
    expect(await linesOf(market, 'trader', '2032-01')).toEqual(['monthly 6 × 2.00 = 12.00 paid-out']);
  });

  test('on cz-at what is on offer goes first, and bidders are told', async () => {
    const [direction, day] = ['CZ-AT', '2033-01-14'];
    await winRights(market, { direction, horizon: 'yearly', delivery: '2033' }, { trader: 50 });
    const daily = await market.publish({ direction, horizon: 'daily', delivery: day, offeredMw: [30] });
    const monthly = await market.publish({ direction, delivery: '2033-01', offeredMw: [10] });
    const order = orderOf(
      direction,
      { ...hours(day, 0, 1), remainingMw: 70 },
      { ...hours(day, 1, 2), remainingMw: 45 },
    );
    expect((await preview(market, order)).offers).toMatchObject([
      { auctionId: monthly, cutMw: [5, 10] },
      { auctionId: daily, cutMw: [15, 30] },
    ]);
    expect(await issue(market, order)).toMatchObject({ mwh: 5, paidOut: '10.00' });

    const offerOf = (auctionId: string) => market.anyone.call('getAuction', { auctionId });
    expect((await offerOf(daily)).offeredMw.slice(0, 3)).toEqual([15, 0, 30]);
    expect((await offerOf(monthly)).maintenance).toEqual([
      { ...hours(day, 0, 1), offeredMw: 5 },
      { ...hours(day, 1, 2), offeredMw: 0 },
    ]);
    expect(await noticesOf(market, 'rival', 'offer-curtailed')).toContainEqual(
      expect.stringMatching(/daily.*lower by 15 to 30 MW.*A bid above the offer is invalid/),
    );
    expect((await preview(market, order)).hours.map(({ beforeMw }) => beforeMw)).toEqual([70, 45]);
  });

  test('elsewhere an offer stays, and the preview says so', async () => {
    const auctionId = await market.publish({ direction: 'AT-SI', horizon: 'daily', delivery: '2034-01-15' });
    const order = orderOf('AT-SI', { ...hours('2034-01-15', 0, 1), remainingMw: 0 });
    expect(await preview(market, order)).toMatchObject({ offers: [], stillSelling: [{ auctionId }] });
  });

  test('hours that have passed can be curtailed until their statement, and a bad order names its field', async () => {
    const on = (day: string, direction = 'AT-SI') =>
      orderOf(direction, { ...hours(day, 8, 9), remainingMw: 0 });
    const refusal = (body: object) => market.operator.refused('previewCurtailment', { body });
    expect(await issue(market, on('2027-01-01'))).toMatchObject({ mwh: 0 });
    expect((await refusal(on('2026-12-31'))).errors).toMatchObject([{ field: 'periods[0].from' }]);
    expect((await refusal(on('2027-02-01', 'AT-XX'))).code).toBe('not-found');
  });
}
