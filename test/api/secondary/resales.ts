import { expect, test } from 'vitest';
import { travelTo } from '../../support/rights';
import { iso, type Market } from '../../support/server';
import { heldAt, noticesOf, resaleOf, win } from './helpers';

export function resaleTests(market: Market) {
  const latest = async () => (await market.trader.call('listResales', { query: { limit: 1 } })).resales[0]!;
  const offerOf = async (auctionId: string) =>
    (await market.anyone.call('getAuction', { auctionId })).offeredMw;

  test("a resale raises a monthly auction's offer once, and follows its result, cancellation and rerun", async () => {
    const { trader, rival, operator } = market;
    const { rightId } = await win(market, 'AT-SI', '2031');
    const dates = { offerDueAt: '2027-01-20T17:00:00Z', closesAt: '2027-01-25T11:00:00Z' };
    const auctionId = await market.publish({ direction: 'AT-SI', delivery: '2031-03', ...dates });
    const request = resaleOf(rightId, '2031-03', 6);
    const resale = await trader.call('resellRight', request);
    expect(await trader.call('resellRight', request)).toEqual(resale);
    expect(resale).toMatchObject({ status: 'pending', mwh: 6 * 743, deadline: '2027-01-18T11:00:00.000Z' });
    expect((await trader.refused('resellRight', resaleOf(rightId, '2031-03-05', 5))).detail).toContain(
      '4 MW are available',
    );
    const withdrawn = await trader.call('resellRight', resaleOf(rightId, '2031-03', 4));
    await trader.call('withdrawResale', { resaleId: withdrawn.id });
    expect(await heldAt(trader, 'AT-SI', '2031-03-05T12:00Z')).toBe(10);

    await travelTo(market, resale.deadline);
    expect([await heldAt(trader, 'AT-SI', '2031-03-05T12:00Z'), await offerOf(auctionId)]).toEqual([
      4,
      [106],
    ]);
    expect(await noticesOf(market, 'B', 'offer-raised')).toContain('from 100 MW to 106 MW');
    expect((await operator.call('listResoldCapacity')).auctions).toEqual([{ auctionId, resoldMw: [6] }]);
    expect((await trader.refused('withdrawResale', { resaleId: resale.id })).code).toBe('deadline-passed');
    expect((await trader.refused('resellRight', resaleOf(rightId, '2031-03', 1))).code).toBe(
      'deadline-passed',
    );

    const clearAt = async (id: string, price: string, gate: string) => {
      await rival.submit(id, [
        { mw: 106, price },
        { mw: 1, price: '0.01' },
      ]);
      await travelTo(market, gate);
    };
    const paid = async () => (await trader.call('listResales', { query: { status: 'settled' } })).resales[0];
    await clearAt(auctionId, '1.51', dates.closesAt);
    expect(await paid()).toMatchObject({
      amount: '6731.58',
      lines: [{ mwh: 4458, price: '1.51', basis: 'new-price' }],
    });
    await operator.call('cancelAuction', { auctionId, body: { reason: 'A mistake' } });
    expect(await paid()).toMatchObject({
      amount: '0.00',
      lines: [{ reason: 'The auction was cancelled, so nothing is paid' }],
    });
    const rerun = await operator.call('rerunAuction', {
      auctionId,
      body: { closesAt: '2027-01-25T12:00:00Z' },
    });
    await clearAt(rerun.id, '9.00', rerun.closesAt);
    expect(await offerOf(rerun.id)).toEqual([106]);
    expect(await paid()).toMatchObject({ amount: '8916.00', lines: [{ price: '2.00', basis: 'capped' }] });
    expect(await noticesOf(market, 'A', 'resale-settled')).toContain('You are paid 8,916.00 EUR');
  });

  test('a day is resold before its auction exists, and hours with no offer are paid the original price', async () => {
    const { trader, operator } = market;
    const { rightId } = await win(market, 'CZ-AT', '2027-03', { isPaid: false, product: 'peak' });
    const refusal = async (delivery: string, ...mw: number[]) =>
      (await trader.refused('resellRight', resaleOf(rightId, delivery, ...mw))).detail;
    expect(await refusal('2027-03-10', 5)).toContain('Only a right that is paid for');
    await operator.call('markRightsPaid', { body: { rightIds: [rightId] } });
    expect(await refusal('2027-03-10', ...Array<number>(24).fill(1))).toContain('keeps the peak profile');
    expect(await refusal('2027-03-13', 5)).toContain('no peak hours on Sat 13 Mar 2027');
    expect(await refusal('2027-03', 5)).toContain('only to a daily auction');
    expect(await refusal('2027-04-01', 5)).toContain('Keep within those days');
    const { deadline } = await trader.call('resellRight', resaleOf(rightId, '2027-03-10', 5));

    await travelTo(market, deadline);
    const closesAt = iso(market.clock.time + 60_000);
    const auctionId = await market.publish({
      horizon: 'daily',
      delivery: '2027-03-10',
      offeredMw: undefined,
      closesAt,
    });
    const offeredMw = Array<number>(24).fill(50).fill(0, 0, 10);
    await operator.call('publishOffer', { auctionId, body: { status: 'final', offeredMw } });
    await market.server.sweeper.sweep();
    expect(await offerOf(auctionId)).toEqual(offeredMw);
    await travelTo(market, closesAt);
    expect(await latest()).toMatchObject({
      amount: '20.00',
      lines: [
        { mwh: 10, price: '2.00', basis: 'nothing-offered' },
        { mwh: 50, price: '0.00', basis: 'new-price' },
      ],
    });
  });

  test('on Austria–Switzerland the operator enters the daily prices, even after a server has been down for days', async () => {
    const { trader, operator } = market;
    const { rightId } = await win(market, 'CH-AT', '2027-03', { isPaid: false });
    await trader.call('resellRight', resaleOf(rightId, '2027-03-28', 4, 0, 10, ...Array<number>(20).fill(0)));
    const enter = (prices: string[] | null) => ({ body: { direction: 'CH-AT', day: '2027-03-28', prices } });
    expect((await operator.refused('enterResalePrices', enter(['1.00']))).detail).toContain(
      'held on Sat 27 Mar 2027',
    );

    // Past the nomination deadline too, so the rest of the right lapses in the same sweep.
    await travelTo(market, '2027-03-28T12:00Z');
    const { movements } = await trader.call('listRightMovements', { query: { direction: 'CH-AT' } });
    expect(
      movements.filter(({ kind }) => kind === 'resale').flatMap(({ runs }) => runs.map(({ mw }) => mw)),
    ).toEqual([-4, -10]);
    expect((await operator.refused('enterResalePrices', enter(['1.00', '2.00']))).detail).toContain(
      '23 hours',
    );
    const prices = ['7.25', '9.00', '0.10', ...Array<string>(20).fill('3.00')];
    expect(await operator.call('enterResalePrices', enter(prices))).toEqual({ resales: 1, amount: '30.00' });
    await operator.call('enterResalePrices', enter(null));
    expect(await latest()).toMatchObject({ amount: '0.00', lines: [{ basis: 'cancelled' }] });
  });

  test('MW that wait for a resale cannot be nominated until it is withdrawn', async () => {
    const { trader } = market;
    const { rightId } = await win(market, 'AT-CH', '2033-05');
    const day = { direction: 'AT-CH', day: '2033-05-10' };
    const { id: resaleId } = await trader.call('resellRight', resaleOf(rightId, day.day, 4));
    const [schedule] = (await trader.call('getNominationDay', { query: day })).schedules;
    expect([schedule!.paidMw[0], schedule!.resellingMw[0]]).toEqual([6, 4]);
    const mw = Array<number>(24).fill(10);
    const all = { body: { ...day, schedules: [{ kind: 'long-term' as const, baseVersion: 0, mw }] } };
    expect((await trader.refused('nominate', all)).detail).toMatch(/4 MW too few. Your pending resales/);
    await trader.call('withdrawResale', { resaleId });
    expect((await trader.call('nominate', all)).schedules[0]!.standing?.mw).toEqual(mw);
  });

  test('a cancellation before the deadline leaves the MW with the right, and a void right voids its resale', async () => {
    const { trader, operator } = market;
    const { rightId, auctionId: yearly } = await win(market, 'CZ-AT', '2032');
    const dates = { offerDueAt: '2027-01-20T11:00:00Z', closesAt: '2027-01-25T11:00:00Z' };
    const body = { reason: 'A mistake' };
    const auctionId = await market.publish({ delivery: '2032-01', ...dates });
    await trader.call('resellRight', resaleOf(rightId, '2032-01', 6));
    await operator.call('cancelAuction', { auctionId, body });
    expect([(await latest()).status, await heldAt(trader, 'CZ-AT', '2032-01-05T12:00Z')]).toEqual([
      'void',
      10,
    ]);
    expect((await trader.refused('resellRight', resaleOf(rightId, '2032-01', 6))).code).toBe(
      'auction-cancelled',
    );

    await market.publish({ delivery: '2032-02', ...dates });
    await travelTo(market, (await trader.call('resellRight', resaleOf(rightId, '2032-02', 6))).deadline);
    await operator.call('cancelAuction', { auctionId: yearly, body });
    expect(await latest()).toMatchObject({
      status: 'void',
      amount: null,
      reason: 'CZ → AT yearly base, 2032 is cancelled.',
    });
  });

  test('an auction that is never held has offered nothing, and Slovakia–Hungary has no resale', async () => {
    const slovak = await win(market, 'SK-HU', '2027-04');
    expect(
      (await market.trader.refused('resellRight', resaleOf(slovak.rightId, '2027-04-20', 1))).detail,
    ).toContain('know no resale');
    const { rightId } = await win(market, 'AT-CZ', '2027-04');
    await market.trader.call('resellRight', resaleOf(rightId, '2027-04-20', 3));
    await travelTo(market, '2027-04-19T22:00Z');
    expect(await latest()).toMatchObject({ amount: '144.00', lines: [{ basis: 'nothing-offered' }] });
  });
}
