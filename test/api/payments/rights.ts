import { expect, test } from 'vitest';
import { issue } from '../../support/invoices';
import { giveBalanceGroups } from '../../support/nominations';
import { pay } from '../../support/payments';
import { travelTo, winRights } from '../../support/rights';
import type { Market } from '../../support/server';
import { transferOf } from '../secondary/helpers';
import { reverse } from './helpers';

const hourOf = (day: string) => Date.parse(`${day}T00:00+01:00`) / 3_600_000;
const STARTS = ['2028-01-01', '2028-02-01', '2028-03-01', '2028-03-20'].map(hourOf);

export function rightTests(market: Market) {
  test('payments make months paid without a gap, for heirs too, and a reversal takes back what is not yet firm', async () => {
    const { trader, rival, operator } = market;
    const { general } = market.server.context.databases;
    const direction = 'AT-SI';
    const auctionId = await winRights(
      market,
      { direction, horizon: 'yearly', delivery: '2028' },
      { trader: 10 },
      { isPaid: false },
    );
    const { id: rightId } = await general.right.findFirstOrThrow({ where: { auctionId } });
    const paidUntil = async () =>
      (await general.right.findMany({ where: { auctionId }, orderBy: { rank: 'asc' } })).map(
        (right) => right.paidUntilHour,
      );
    const bill = (month: number) =>
      issue(market, {
        direction,
        items: [{ key: `month ${month}`, rightId, firstHour: STARTS[month], endHour: STARTS[month + 1] }],
      });
    const [january, february, march] = [await bill(0), await bill(1), await bill(2)];
    const byHand = await operator.refused('markRightsPaid', { body: { rightIds: [rightId] } });
    expect(byHand.detail).toContain('books the payment');

    await pay(market, '1200.00', [february]);
    await pay(market, '1199.99', [january]);
    expect(await paidUntil()).toEqual([hourOf('2028-01-01')]);
    const lastCent = await pay(market, '0.01', [january]);
    expect(await paidUntil()).toEqual([hourOf('2028-03-01')]);

    const transfer = await trader.call('offerTransfer', transferOf(market, rightId, '2028-01-20', 2));
    await rival.call('acceptTransfer', { transferId: transfer.id });
    const pending = await trader.call('offerTransfer', transferOf(market, rightId, '2028-01-21', 2));
    await travelTo(market, '2027-12-31T07:00+01:00');
    await giveBalanceGroups(market);
    const days = ['2028-01-01', '2028-01-02'];
    const schedules = [{ kind: 'long-term', baseVersion: 0, mw: new Array<number>(24).fill(5) } as const];
    const counterpartEic = market.companies.A.eic;
    for (const day of days)
      await trader.call('nominate', { body: { direction, day, counterpartEic, schedules } });

    // The deadline for 1 January is 08:00.
    await travelTo(market, '2027-12-31T09:00+01:00');
    await reverse(market, lastCent);
    expect(await paidUntil()).toEqual([hourOf('2028-01-02'), hourOf('2028-03-01')]);
    expect((await general.transfer.findUniqueOrThrow({ where: { id: pending.id } })).status).toBe('void');
    const versions = await general.nominationVersion.findMany({
      orderBy: [{ firstHour: 'asc' }, { version: 'asc' }],
    });
    expect(versions.map(({ mw }) => mw[0])).toEqual([5, 5, 0]);

    await pay(market, '1200.01', [january, march]);
    expect(await paidUntil()).toEqual([hourOf('2028-03-20'), hourOf('2028-03-20')]);
  });
}
