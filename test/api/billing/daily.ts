import { expect, test } from 'vitest';
import { newcomer } from '../../support/participants';
import { pay } from '../../support/payments';
import { travelTo } from '../../support/rights';
import { iso, type Market } from '../../support/server';
import type { Client } from '../../support/server-client';
import { billOn, invoiceOf, openOf, summary, winOn } from './helpers';

export function dailyTests(market: Market) {
  /** It wins these MW in hours 3 and 4, on the morning before. */
  async function winHours(trader: Client, delivery: string, mw: [number, number], price: string) {
    await travelTo(market, Date.parse(`${delivery}T07:00Z`) - 86_400_000);
    const gate = market.clock.time + 1000;
    const offeredMw = Array.from(
      { length: delivery === '2027-10-31' ? 25 : 24 },
      (_, index) => mw[index - 2] ?? 0,
    );
    const auctionId = await market.publish({
      direction: 'SI-AT',
      horizon: 'daily',
      delivery,
      offeredMw,
      closesAt: iso(gate),
    });
    await trader.submit(
      auctionId,
      mw.map((each, index) => ({ hour: index + 3, mw: each, price })),
    );
    await market.rival.submit(
      auctionId,
      [3, 4].map((hour) => ({ hour, mw: 1, price: '0.01' })),
    );
    await travelTo(market, gate);
    return auctionId;
  }

  test('daily wins are invoiced after their month, and each office moves a due date its own way', async () => {
    for (const direction of ['AT-SI', 'CZ-AT']) await winOn(market, '2016-05-09', direction, '2016-05-10');
    expect(await billOn(market, '2016-05-31')).toEqual([]);
    // Five days on is a Sunday. Fourteen days on is 5 July, and the 6th is a Czech holiday too.
    expect((await billOn(market, '2016-06-21')).map(summary)).toEqual([
      'invoice daily 295.20 354.24 direct-debit 2016-06-27',
      'invoice daily 295.20 354.24 transfer 2016-07-07',
    ]);
  });

  test('a deposit pays for each win at once, and the invoice and a payment count nothing twice', async () => {
    const company = await newcomer(market, 'AT-SI');
    await company.book({ kind: 'deposit-paid-in', amount: '100.00', reference: 'First' });
    const trader = await company.signIn();
    const cover = async () => {
      const { deposit, unsettled } = await trader.call('getCover', company.cover);
      return [deposit, unsettled];
    };
    const auctionId = await winHours(trader, '2027-10-29', [10, 10], '2.00');
    expect(await cover()).toEqual(['52.00', '0.00']);
    await market.operator.call('cancelAuction', { auctionId, body: { reason: 'A mistake' } });
    await market.server.sweeper.sweep();
    expect(await cover()).toEqual(['100.00', '0.00']);
    // 3.03 with VAT is 3.636, drawn as 3.64; 30.30 is 36.36.
    await winHours(trader, '2027-10-28', [1, 2], '1.01');
    await winHours(trader, '2027-10-30', [1, 2], '1.01');
    await winHours(trader, '2027-10-31', [10, 20], '1.01');
    expect((await cover())[0]).toBe('56.36');

    const issued = await billOn(market, '2027-11-02');
    expect(issued.map(summary)).toEqual(['invoice daily 36.36 43.63 deposit 2027-11-10']);
    const { open, lines } = await invoiceOf(market, issued[0]);
    expect([open, ...(await cover())]).toEqual(['0.00', '56.37', '0.00']);
    // The two hours from 02:00.
    expect(lines.slice(-2)).toMatchObject([
      { from: '2027-10-31T00:00:00.000Z', mw: 10, hours: 1 },
      { from: '2027-10-31T01:00:00.000Z', mw: 20, hours: 1 },
    ]);

    const bank = { bank: 'Example Bank', rating: 'A', reference: 'G-1', expiresOn: '2099-12-31' } as const;
    await company.book({ kind: 'guarantee-lodged', amount: '50000.00', ...bank });
    await winHours(trader, '2027-11-10', [50, 50], '1.00');
    expect(await cover()).toEqual(['0.00', '63.63']);
    const rest = await billOn(market, '2027-12-01');
    expect(rest.map(summary)).toEqual(['invoice daily 100.00 120.00 transfer 2027-12-09']);
    expect([...(await openOf(market, rest)), ...(await cover())]).toEqual(['63.63', '0.00', '63.63']);
    await pay(market, '63.63', rest, { companyId: company.id });
    expect(await cover()).toEqual(['0.00', '0.00']);
  });
}
