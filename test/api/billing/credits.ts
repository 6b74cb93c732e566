import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { book } from '../../../server/rights/ledger';
import { expectedLines } from '../../../shared/billing/expected';
import { readDelivery } from '../../../shared/calendar/delivery';
import { spanOf } from '../../../shared/rights/hours';
import { pay } from '../../support/payments';
import { travelTo } from '../../support/rights';
import type { Market } from '../../support/server';
import { resaleOf } from '../secondary/helpers';
import { billOn, curtail, invoiceOf, linesOf, openOf, setMandate, summary, winOn } from './helpers';

export function creditTests(market: Market) {
  /** As a default does, from a month to the end of its year. */
  async function takeBack(rightId: string, month: string) {
    const [{ from }, { to }] = [spanOf(readDelivery(month)), spanOf(readDelivery(month.slice(0, 4)))];
    await book(market.server.context.databases.general, market.clock.time, [
      { rightId, kind: 'forfeit', runs: [[from, to, -10]], note: 'Default', causeId: randomUUID() },
    ]);
  }

  test('AT-SI takes curtailment off an invoice, credits it once that is out, and nets what was paid for', async () => {
    await setMandate(market, 'M-1');
    const maintenance = [{ from: '2012-01-09T23:00:00Z', to: '2012-01-10T23:00:00Z', offeredMw: 4 }];
    const { rightId } = await winOn(market, '2011-12-12', 'AT-SI', '2012', { price: '1.00', maintenance });
    await curtail(market, 'AT-SI', '2012-01-16', 7);
    const [first] = await billOn(market, '2011-12-12');
    expect(await linesOf(market, first)).toEqual([
      'capacity 7200 × 1.00',
      'capacity 96 × 1.00',
      'curtailment -6 × 1.00',
      'capacity 6960 × 1.00',
    ]);
    await curtail(market, 'AT-SI', '2012-01-17', 5);
    const late = await billOn(market, '2011-12-13');
    expect(late.map(summary)).toEqual(['credit-note curtailment -10.00 -12.00 netting 2011-12-27']);
    // 14,250.00 and VAT, less 12.00.
    expect(await openOf(market, [first!, ...late])).toEqual(['17088.00', '0.00']);
    await pay(market, '17088.00', [first!]);
    await curtail(market, 'AT-SI', '2012-01-18', 0);
    const march = await billOn(market, '2012-01-02');
    expect(march).toMatchObject([{ firstMonth: '2012-03', gross: '8916.00' }]);
    const april = await billOn(market, '2012-02-01');
    expect(april.map(summary)).toEqual([
      'invoice yearly 7200.00 8640.00 direct-debit 2012-02-10',
      'credit-note curtailment -20.00 -24.00 netting 2012-02-15',
    ]);
    expect(await openOf(market, april)).toEqual(['8616.00', '0.00']);

    const query = { direction: 'AT-SI', from: '2012-01-01', to: '2012-01-31' };
    const expected = expectedLines({
      ...(await market.finance.call('listRights', { query })),
      ...(await market.finance.call('listRightMovements', { query })),
      compensation: (await market.finance.call('listCompensation', { query: { month: '2012-01' } })).lines,
      resales: [],
      termsOf: () => ({ billsHoursTakenBack: false }),
    });
    expect(expected.filter(({ month }) => month === '2012-01').map(({ amount }) => amount)).toEqual([
      '7200.00',
      '96.00',
      '-6.00',
      '-10.00',
      '-20.00',
    ]);

    const body = { idempotencyKey: randomUUID(), amount: '100.00', reason: 'Agreed' };
    await market.officeFinance.call('correctInvoice', { invoiceId: march[0]!.id, body });
    await takeBack(rightId, '2012-03');
    const forfeits = await billOn(market, '2012-12-03');
    expect(forfeits.map(({ purpose, gross }) => [purpose, gross].join(' '))).toEqual([
      'forfeit -8796.00',
      'forfeit -8640.00',
    ]);
    // The 24.00 that were netted are owed to the holder again.
    expect(await openOf(market, [...march, april[0]!, ...forfeits])).toEqual([
      '0.00',
      '0.00',
      '0.00',
      '-24.00',
    ]);
  });

  test('SI-AT supplies a statement for curtailment, with no VAT, and can be disputed', async () => {
    await winOn(market, '2012-12-14', 'SI-AT', '2013-01', { price: '1.00' });
    const proForma = await billOn(market, '2012-12-14');
    expect((await invoiceOf(market, proForma[0])).disputeUntil).toBe('2012-12-21');
    await pay(market, '8928.00', proForma);
    expect((await billOn(market, '2012-12-14')).map(summary)).toEqual([
      'invoice monthly 7440.00 8928.00 prepaid 2012-12-14',
    ]);
    await curtail(market, 'SI-AT', '2013-01-16', 5);
    const issued = await billOn(market, '2013-02-01');
    expect(issued.map(summary)).toEqual(['statement curtailment -10.00 -10.00 transfer 2013-02-16']);
    expect((await invoiceOf(market, issued[0])).vatNote).toContain('not subject to VAT');
  });

  test('at-ch nets a resale against the next invoice, follows a corrected price, and bills hours taken back', async () => {
    const { rightId } = await winOn(market, '2013-12-16', 'CH-AT', '2014-01', { price: '1.00' });
    await pay(market, '8928.00', await billOn(market, '2013-12-16'));
    await market.trader.call('resellRight', resaleOf(rightId, '2014-01-02', 5));
    await travelTo(market, '2014-01-01T12:00Z');
    const enter = (price: string) =>
      market.operator.call('enterResalePrices', {
        body: { direction: 'CH-AT', day: '2014-01-02', prices: [price] },
      });
    await enter('3.00');
    expect(await billOn(market, '2014-01-31')).toEqual([]);
    const credit = await billOn(market, '2014-02-03');
    expect(credit).toMatchObject([{ purpose: 'resale', gross: '-432.00', method: 'netting' }]);
    await enter('2.00');
    const [charge] = await billOn(market, '2014-02-04');
    expect(charge).toMatchObject({ kind: 'invoice', net: '120.00' });
    expect(await linesOf(market, charge)).toEqual(['resale 120 × 3.00', 'resale -120 × 2.00']);

    const december = await winOn(market, '2014-11-17', 'AT-CH', '2014-12', { price: '1.00' });
    await takeBack(december.rightId, '2014-12');
    expect(await openOf(market, [...(await billOn(market, '2014-11-17')), ...credit])).toEqual([
      '8496.00',
      '0.00',
    ]);
  });

  test('a cancelled auction is credited once, less what a correction has credited', async () => {
    const { auctionId } = await winOn(market, '2015-09-14', 'CZ-AT', '2015-10', { price: '1.00' });
    const [invoice] = await billOn(market, '2015-09-14');
    expect(invoice).toMatchObject({ net: '7450.00', gross: '8940.00' });
    await pay(market, '1000.00', [invoice!]);
    const request = (amount?: string) => ({
      invoiceId: invoice!.id,
      body: { idempotencyKey: randomUUID(), amount, reason: 'Agreed' },
    });
    const correction = request('50.00');
    const note = await market.officeFinance.call('correctInvoice', correction);
    expect(note).toMatchObject({
      kind: 'credit-note',
      gross: '-60.00',
      open: '0.00',
      follows: { id: invoice!.id },
    });
    expect(await market.officeFinance.call('correctInvoice', correction)).toEqual(note);
    expect(
      (await market.officeFinance.refused('correctInvoice', request('7400.01'))).errors?.[0]?.message,
    ).toContain('7,400.00 EUR');
    expect(
      (await market.officeFinance.refused('correctInvoice', { ...request(), invoiceId: note.id })).code,
    ).toBe('wrong-status');

    await market.operator.call('cancelAuction', { auctionId, body: { reason: 'A mistake' } });
    const undone = await billOn(market, '2015-09-15');
    expect(undone.map(({ gross }) => gross)).toEqual(['-8940.00', '60.00']);
    expect(await openOf(market, [invoice!, ...undone])).toEqual(['0.00', '-1000.00', '0.00']);
    expect(await billOn(market, '2015-09-16')).toEqual([]);
    expect((await market.officeFinance.refused('correctInvoice', request())).detail).toContain(
      'credited in full',
    );
  });
}
