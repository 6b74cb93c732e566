import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { readDelivery } from '../../../shared/calendar/delivery';
import { spanOf } from '../../../shared/rights/hours';
import { issue, lineOf } from '../../support/invoices';
import { nominate } from '../../support/nominations';
import { travelTo, winRights } from '../../support/rights';
import type { Market, UserName } from '../../support/server';
import { problemOf } from '../../support/server-client';
import { confirm, defaultsOf, on, pay } from './helpers';

export function defaultTests(market: Market) {
  /** 10 MW at 2.00 for 2028, won on Wed 1 Dec 2027. */
  async function winYear(name: UserName, direction: string) {
    await on(market, '2027-12-01');
    const auctionId = await winRights(
      market,
      { direction, horizon: 'yearly', delivery: '2028' },
      { [name]: 10 },
      { isPaid: false },
    );
    return (await market[name].call('listRights')).rights.find((right) => right.auctionId === auctionId)!;
  }
  function bill(
    right: { id: string; direction: string; holder: { id: string } },
    month: string,
    dueOn: string,
  ) {
    const { from, to } = spanOf(readDelivery(month));
    return issue(market, {
      companyId: right.holder.id,
      direction: right.direction,
      purpose: 'yearly',
      dueOn,
      lines: [lineOf({ quantity: (to - from) * 10, month })],
      items: [{ key: randomUUID(), rightId: right.id, firstHour: from, endHour: to }],
    });
  }
  const standingOf = async (participantId: string, borderId: string) => {
    const { admissions, accounts } = await market.operator.call('getParticipant', { participantId });
    return [
      admissions.find((each) => each.borderId === borderId)!.status,
      accounts[0]!.guarantees.map(({ amount }) => amount),
    ];
  };

  test('a default draws the guarantee, takes the promised months, offers them again, excludes, and charges the fall', async () => {
    const right = await winYear('rival', 'CZ-AT');
    await pay(market, await bill(right, '2028-01', '2027-12-09'), '17856.00');
    await pay(market, await bill(right, '2028-02', '2027-12-09'), '16704.00');
    const march = await bill(right, '2028-03', '2028-01-03');
    await on(market, '2028-01-20');
    expect(await defaultsOf(market, march.id)).toEqual([]);
    await on(market, '2028-01-21');
    const auctionId = await market.publish({
      delivery: '2028-03',
      offeredMw: [20],
      closesAt: '2028-02-10T10:00:00Z',
    });
    const defaultId = (await defaultsOf(market, march.id))[0]!.id;
    const stale = await market.operator.call('previewDefault', { defaultId });
    await pay(market, march, '832.00');
    const refused = await market.operator.send('confirmDefault', {
      defaultId,
      body: { fingerprint: stale.fingerprint },
    });
    expect((await problemOf(refused)).code).toBe('preview-outdated');

    // March is 743 h × 10 MW × 2.00 with 20 % VAT, less 832.00. March to December have 7,344 hours.
    const { fingerprint, consequences } = await confirm(market, defaultId);
    await market.operator.call('confirmDefault', { defaultId, body: { fingerprint } });
    expect(consequences).toMatchObject({
      draws: [{ amount: '17000.00' }],
      stillOwed: '0.00',
      rights: [
        { firstDay: '2028-03-01', lastDay: '2028-12-31', mwh: 73_440, monthlyAuctions: { length: 10 } },
      ],
      excludes: true,
    });
    expect(await standingOf(right.holder.id, 'AT-CZ')).toEqual(['excluded', ['33000.00']]);
    expect((await market.rival.call('getInvoice', { invoiceId: march.id })).open).toBe('0.00');
    expect(
      await market.sql(`SELECT kind, runs FROM "RightMovement" WHERE "causeId" = $1`, [defaultId]),
    ).toEqual([
      {
        kind: 'forfeit',
        runs: [[Date.parse('2028-02-29T23:00Z') / 3.6e6, Date.parse('2028-12-31T23:00Z') / 3.6e6, -10]],
      },
    ]);

    // February is paid for, so it stays, and can be used.
    const used = await nominate(market, 'rival', { direction: 'CZ-AT', day: '2028-02-15' }, 10);
    expect(used.schedules[0]!.standing!.mw).toEqual(Array(24).fill(10));

    await on(market, '2028-02-10');
    expect((await market.anyone.call('getAuction', { auctionId })).offeredMw).toEqual([30]);
    const charge = async () =>
      (await market.officeFinance.call('chargeDamages', { defaultId, body: {} })).issued;
    expect(await charge()).toEqual([]);
    await market.trader.submit(auctionId, [
      { mw: 30, price: '0.50' },
      { mw: 1, price: '0.01' },
    ]);
    await travelTo(market, '2028-02-10T10:00:00Z');
    // The result can still be contested.
    expect(await charge()).toEqual([]);
    await on(market, '2028-02-28');
    // 7,430 MWh × (2.00 − 0.50).
    expect([await charge(), await charge()]).toMatchObject([[{ amount: '11145.00' }], []]);
    expect((await market.rival.call('getDamages', { defaultId })).months.slice(0, 2)).toMatchObject([
      { month: '2028-03', amount: '11145.00', isCharged: true },
      { month: '2028-04', amount: null },
    ]);
  });

  test('paid hours go too where the rules say so, with their nominations, but never a day that is firm', async () => {
    const right = await winYear('trader', 'AT-SI');
    await pay(market, await bill(right, '2028-01', '2027-12-09'), '17856.00');
    const [february, march] = [
      await bill(right, '2028-02', '2028-01-10'),
      await bill(right, '2028-03', '2028-01-10'),
    ];
    await on(market, '2028-01-24');
    await nominate(market, 'trader', { direction: 'AT-SI', day: '2028-01-28' }, 10);
    const spared = await confirm(market, (await defaultsOf(market, february.id))[0]!.id, 'guarantee-only');
    expect(spared.consequences).toMatchObject({
      draws: [{ amount: '16704.00' }],
      rights: [],
      excludes: false,
    });
    const { consequences } = await confirm(market, (await defaultsOf(market, march.id))[0]!.id);
    expect(consequences.rights).toMatchObject([{ firstDay: '2028-01-26' }]);
    expect(await standingOf(right.holder.id, 'AT-SI')).toEqual(['excluded', ['15464.00']]);
    const [latest] = await market.sql<{ mw: number[] }>(
      `SELECT mw FROM "NominationVersion" ORDER BY version DESC LIMIT 1`,
    );
    expect(latest!.mw).toEqual(Array(24).fill(0));
  });

  test('a guarantee that is not raised bars the company, costs it the rights, and frees it once raised', async () => {
    const right = await winYear('sister', 'CH-AT');
    const duties = async () => (await market.sister.call('listGuaranteeDuties')).duties;
    // 8,784 h × 10 MW × 2.00 with 20 % VAT. 8 December is a holiday.
    const duty = { needed: '210816.00', guaranteed: '50000.00', dueOn: '2027-12-09' };
    const auctionId = await market.publish({
      direction: 'AT-CH',
      delivery: '2028-01',
      closesAt: '2027-12-20T10:00:00Z',
    });
    const bid = () => market.sister.submit(auctionId, [{ mw: 1, price: '1.00' }]);
    await on(market, '2027-12-09');
    expect(await duties()).toMatchObject([{ ...duty, isBarred: false }]);
    await on(market, '2027-12-10');
    await expect(bid()).rejects.toThrow('barred until it has raised its guarantee');

    const defaultId = (await defaultsOf(market, undefined))[0]!.id;
    expect((await confirm(market, defaultId)).consequences).toMatchObject({
      draws: [],
      rights: [{ mwh: 87_840 }],
      excludes: false,
    });
    // Billing goes on invoicing their price, so it must not be charged here as well.
    const body = { costs: { amount: '320.00', text: 'Fees of counsel' } };
    expect((await market.officeFinance.call('chargeDamages', { defaultId, body })).issued).toMatchObject([
      { amount: '320.00' },
    ]);
    expect(
      (await problemOf(await market.officeFinance.send('chargeDamages', { defaultId, body }))).code,
    ).toBe('already-exists');
    await on(market, '2027-12-13');
    expect(await duties()).toMatchObject([{ ...duty, isBarred: true }]);
    await market.operator.call('bookCoverMovement', {
      participantId: right.holder.id,
      officeId: market.companies.OFFICE.id,
      body: {
        kind: 'guarantee-lodged',
        amount: '160816.00',
        bank: 'Example Bank',
        rating: 'A',
        reference: 'G-2',
        expiresOn: '2029-03-31',
      },
    });
    await on(market, '2027-12-13');
    expect(await duties()).toEqual([]);
    await bid();
  });

  test('paying in advance meets the duty too, and the proposal lapses', async () => {
    const right = await winYear('brother', 'AT-CH');
    await on(market, '2027-12-10');
    expect((await defaultsOf(market, undefined))[0]).toMatchObject({
      status: 'proposed',
      company: { id: right.holder.id },
    });
    await pay(market, await bill(right, '2028', '2027-12-09'), '210816.00');
    await on(market, '2027-12-10');
    expect((await defaultsOf(market, undefined))[0]).toMatchObject({ status: 'lapsed' });
    expect((await market.brother.call('listGuaranteeDuties')).duties).toEqual([]);
  });

  test("a default leaves another holder's pending transfer alone, and is not named to it as a reason", async () => {
    const [direction, day] = ['DE-CH', '2029-03-20'];
    await on(market, '2029-01-10');
    const auction = { direction, horizon: 'monthly', delivery: '2029-03' } as const;
    await winRights(market, auction, { trader: 10, rival: 10 }, { isPaid: false });
    const rightOf = async (name: UserName) =>
      (await market[name].call('listRights', { query: { direction, from: day, to: day } })).rights[0]!;
    const invoice = await bill(await rightOf('rival'), '2029-03', '2029-01-17');
    const { id: transferId } = await market.trader.call('offerTransfer', {
      body: {
        idempotencyKey: randomUUID(),
        rightId: (await rightOf('trader')).id,
        transfereeId: market.companies.C.id,
        days: { first: day, last: day, mw: 10 },
      },
    });
    // The offer falls short for now, but its holder can still withdraw this nomination.
    await nominate(market, 'trader', { direction, day }, 10);
    await on(market, '2029-02-05');
    const { consequences } = await confirm(market, (await defaultsOf(market, invoice.id))[0]!.id);
    expect(consequences.rights).toMatchObject([{ firstDay: '2029-03-01', lastDay: '2029-03-31' }]);
    expect(await market.trader.call('getTransfer', { transferId })).toMatchObject({
      status: 'pending',
      reason: null,
    });
  });
}
