import { expect, test } from 'vitest';
import { issue, lineOf } from '../../support/invoices';
import { pay, paymentOf } from '../../support/payments';
import type { Market } from '../../support/server';
import { balanceOf, openOf, reverse } from './helpers';

export function bookingTests(market: Market) {
  test('an overpayment is allocated and refunded, each once, and reversing all of it leaves nothing', async () => {
    const { officeFinance } = market;
    const companyId = market.companies.C.id;
    const [first, second] = [await issue(market, { companyId }), await issue(market, { companyId })];
    await pay(market, '200.00', [first], { companyId });
    const body = paymentOf(market, '2500.00', [first, second], { companyId });
    const [payment, again] = await Promise.all([
      officeFinance.call('bookPayment', { body }),
      officeFinance.call('bookPayment', { body }),
    ]);
    expect(again).toEqual(payment);
    expect(payment).toMatchObject({
      invoices: [{ amount: '1000.00' }, { amount: '1200.00' }],
      unallocated: '300.00',
    });
    for (const change of [
      { amount: '2500.01' },
      { companyId: market.companies.D.id },
      { valueOn: '2027-01-10' },
      { reference: 'Another transfer' },
      { flow: 'paid-out' },
    ]) {
      const changed = { body: { ...body, ...change } };
      expect((await officeFinance.refused('bookPayment', changed)).code).toBe('idempotency-key-reused');
    }

    const third = await issue(market, { companyId });
    const paymentId = payment.id;
    const allocation = {
      paymentId,
      body: { unallocated: '300.00', invoices: [{ invoiceId: third.id, amount: '100.00' }] },
    };
    await officeFinance.call('allocatePayment', allocation);
    expect((await officeFinance.refused('allocatePayment', allocation)).detail).toContain('200.00 EUR');
    const back = { idempotencyKey: 'back', amount: '150.00', valueOn: '2027-01-11', reference: 'Back' };
    const refund = await officeFinance.call('refundPayment', { paymentId, body: back });
    expect(await officeFinance.call('refundPayment', { paymentId, body: back })).toEqual(refund);
    const more = { paymentId, body: { ...back, idempotencyKey: 'more', amount: '50.01' } };
    expect((await officeFinance.refused('refundPayment', more)).detail).toContain('Only 50.00 EUR');
    expect(await openOf(market, first, second, third)).toEqual(['0.00', '0.00', '1100.00']);
    expect(await balanceOf(market, companyId, 'unallocated')).toBe('-50.00');
    expect(await balanceOf(market, companyId, 'bank')).toBe('2550.00');

    await expect(reverse(market, payment)).rejects.toThrow('Reverse the refund first');
    await reverse(market, refund);
    await Promise.all([reverse(market, payment), reverse(market, payment)]);
    expect(await openOf(market, first, second, third)).toEqual(['1000.00', '1200.00', '1200.00']);
    expect(await balanceOf(market, companyId, 'unallocated')).toBe('0.00');
    expect(await balanceOf(market, companyId, 'bank')).toBe('200.00');
    expect((await market.sister.call('listPayments')).payments).toHaveLength(3);
    expect((await market.brother.call('listPayments', { query: { companyId } })).payments).toEqual([]);
  });

  test('a credit note is paid out, but no more than is owed, to nobody else, and not ahead of the day', async () => {
    const credit = await issue(market, {
      kind: 'credit-note',
      lines: [lineOf({ kind: 'resale', quantity: -50 })],
    });
    const flow = 'paid-out';
    await expect(pay(market, '120.01', [credit], { flow })).rejects.toThrow(
      '0.01 EUR more than the office owes',
    );
    await expect(pay(market, '1.00', [credit], { flow, companyId: market.companies.B.id })).rejects.toThrow(
      'no invoice',
    );
    await expect(pay(market, '1.00', [credit], { flow, valueOn: '2027-01-12' })).rejects.toThrow(
      'once it has moved',
    );
    await expect(pay(market, '2.00', [credit, credit], { flow })).rejects.toThrow('named twice');
    expect((await pay(market, '120.00', [credit], { flow })).amount).toBe('-120.00');
    expect(await openOf(market, credit)).toEqual(['0.00']);
  });

  test('a Slovak company pays in crowns at the rate of the day before, and at no other', async () => {
    const companyId = market.companies.D.id;
    const invoice = await issue(market, { companyId, direction: 'SK-HU' });
    const inCrowns = (paid = invoice) => pay(market, '48150.50', [paid], { companyId, currency: 'SKK' });
    const enter = (day: string, value: string) =>
      market.officeFinance.call('enterRate', { body: { series: 'eur-skk', day, value } });
    await expect(inCrowns()).rejects.toThrow('VAT number begins with SK');
    await market.sql(`UPDATE "Company" SET "vatNumber" = 'SK2020000000' WHERE id = $1`, [companyId]);
    await expect(inCrowns(await issue(market, { companyId }))).rejects.toThrow('AT-CZ takes no SKK');
    await Promise.all([enter('2027-01-09', '39'), enter('2027-01-11', '41')]);
    await expect(inCrowns()).rejects.toThrow('EUR/SKK exchange rate for Sun 10 Jan 2027 is missing');
    await expect(enter('2027-01-10', '0')).rejects.toThrow('above 0');
    await enter('2027-01-10', '40.125');
    // 48,150.50 ÷ 40.125 = 1,200.0125.
    expect(await inCrowns()).toMatchObject({
      amount: '1200.01',
      unallocated: '0.01',
      foreign: { currency: 'SKK', amount: '48150.50', rate: '40.125' },
    });
    const page = await market.auditor.call('listRates', { query: { limit: 2 } });
    const rest = await market.auditor.call('listRates', { query: { cursor: page.nextCursor! } });
    expect([...page.rates, ...rest.rates].map(({ value }) => value)).toEqual(['41', '40.125', '39']);
    expect((await market.otherOperator.call('listRates')).rates).toEqual([]);
  });
}
