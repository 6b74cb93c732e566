import { expect, test } from 'vitest';
import { issue } from '../../support/invoices';
import { pay } from '../../support/payments';
import type { Market } from '../../support/server';
import { confirm, defaultsOf, on } from '../arrears/helpers';
import { billOn, curtail, invoiceOf, openOf, setMandate, summary, winOn } from './helpers';

export function seamTests(market: Market) {
  const collected = async (dueThrough: string, invoice: { id: string } | undefined) =>
    (await market.officeFinance.call('previewDebits', { query: { dueThrough } })).debits.find(
      ({ invoiceId }) => invoiceId === invoice!.id,
    );
  const headsOf = async (month: string) =>
    (await market.finance.call('listInvoices', { query: { month } })).invoices;

  test('a cancelled pro forma leads to no default, and one run leaves no income or VAT of it', async () => {
    const { auctionId } = await winOn(market, '2031-01-13', 'SI-AT', '2031-02', { price: '1.00' });
    const [proForma] = await billOn(market, '2031-01-13');
    await market.operator.call('cancelAuction', { auctionId, body: { reason: 'A mistake' } });
    await on(market, '2031-01-31');
    const defaultId = (await defaultsOf(market, proForma!.id))[0]!.id;
    expect((await market.operator.refused('previewDefault', { defaultId })).detail).toContain('runs billing');
    expect((await billOn(market, '2031-01-31')).map(({ kind, vat }) => [kind, vat].join(' '))).toEqual([
      'credit-note -1344.00',
      'invoice 1344.00',
    ]);
  });

  test('a paid pro forma gets its final invoice on the next day, with no run', async () => {
    await winOn(market, '2031-02-10', 'SI-AT', '2031-03', { price: '1.00' });
    await pay(market, '8916.00', await billOn(market, '2031-02-10'));
    await on(market, '2031-02-11');
    expect(await headsOf('2031-03')).toMatchObject([
      { kind: 'pro-forma' },
      { kind: 'invoice', gross: '8916.00', issuedOn: '2031-02-11' },
    ]);
    expect(await billOn(market, '2031-02-11')).toEqual([]);
  });

  test('a correction on an invoice for two auctions, and the cancellation of one, credit no more than the invoice', async () => {
    await winOn(market, '2031-03-27', 'CZ-AT', '2031-03-28', { price: '1.00' });
    const { auctionId } = await winOn(market, '2031-03-28', 'CZ-AT', '2031-03-31', { price: '1.00' });
    const { id: contestId } = await market.rival.call('contestResult', {
      auctionId,
      body: { grounds: 'Ours' },
    });
    const [invoice] = await billOn(market, '2031-04-02');
    expect(invoice).toMatchObject({ net: '480.00' });
    for (const amount of ['300.02', '0.02']) {
      const body = { idempotencyKey: `correction-${amount.length}`, amount, reason: 'Goodwill' };
      await market.officeFinance.call('correctInvoice', { invoiceId: invoice!.id, body });
    }
    await market.operator.call('answerContest', {
      auctionId,
      contestId,
      body: { isUpheld: true, text: 'Yes' },
    });
    // By itself its VAT would be 35.99, which would leave a cent open.
    expect(await billOn(market, '2031-04-03')).toMatchObject([
      { purpose: 'cancellation', net: '-179.96', vat: '-36.00' },
    ]);
    expect(await openOf(market, [invoice!])).toEqual(['0.00']);
  });

  test('an invoice that is corrected away in parts keeps no cent of VAT', async () => {
    const invoice = await issue(market, { dueOn: '2031-04-30' });
    const vats = [];
    for (const [index, amount] of ['0.02', '0.02', undefined].entries()) {
      const body = { idempotencyKey: `in-parts-${index}`, amount, reason: 'Goodwill' };
      vats.push((await market.officeFinance.call('correctInvoice', { invoiceId: invoice.id, body })).vat);
    }
    // By itself, 20 % of 999.96 would be 199.99.
    expect(vats).toEqual(['0.00', '0.00', '-200.00']);
    expect(await openOf(market, [invoice])).toEqual(['0.00']);
  });

  test('a daily auction is credited if a contest is upheld after its invoice', async () => {
    const { auctionId } = await winOn(market, '2031-04-29', 'CZ-AT', '2031-04-30', { price: '1.00' });
    const { id: contestId } = await market.rival.call('contestResult', {
      auctionId,
      body: { grounds: 'Ours' },
    });
    const invoices = await billOn(market, '2031-05-02');
    await market.operator.call('answerContest', {
      auctionId,
      contestId,
      body: { isUpheld: true, text: 'Yes' },
    });
    const credits = await billOn(market, '2031-05-05');
    expect(credits).toMatchObject([{ purpose: 'cancellation', gross: '-288.00' }]);
    expect(await openOf(market, [...invoices, ...credits])).toEqual(['0.00', '0.00']);
  });

  test('no debit collects curtailed hours, and a payment in between gets them back once', async () => {
    await setMandate(market, 'M-1');
    await winOn(market, '2031-05-12', 'AT-SI', '2031-06', { price: '1.00' });
    const [invoice] = await billOn(market, '2031-05-12');
    expect(await collected('2031-05-31', invoice)).toMatchObject({ amount: '8640.00' });
    await curtail(market, 'AT-SI', '2031-06-10', 5);
    expect(await collected('2031-05-31', invoice)).toBeUndefined();
    await pay(market, '8640.00', [invoice!]);
    const credits = [...(await billOn(market, '2031-05-13')), ...(await billOn(market, '2031-07-01'))];
    expect(await openOf(market, credits)).toEqual(['-12.00']);
  });

  test('months that were billed elsewhere are not invoiced, and a default stops and credits the rest', async () => {
    const { rightId } = await winOn(market, '2031-12-10', 'AT-CZ', '2032', { price: '1.00' });
    await market.operator.call('markRightsPaid', { body: { rightIds: [rightId], throughMonth: '2032-02' } });
    const invoices = await billOn(market, '2032-01-02');
    expect(invoices.map(({ firstMonth, gross }) => [firstMonth, gross].join(' '))).toEqual([
      '2032-03 8916.00',
      '2032-04 8640.00',
    ]);
    await on(market, '2032-02-23');
    const [march, april] = await Promise.all(invoices.map(({ id }) => defaultsOf(market, id)));
    expect((await confirm(market, march![0]!.id)).consequences.draws).toMatchObject([{ amount: '8916.00' }]);
    // April is taken back by now, so the guarantee must not be drawn for it.
    const second = await market.operator.refused('previewDefault', { defaultId: april![0]!.id });
    expect(second.detail).toContain('runs billing');
    const credits = await billOn(market, '2032-02-23');
    expect(credits.map(({ purpose }) => purpose)).toEqual(['forfeit', 'forfeit']);
    expect(await openOf(market, [...invoices, ...credits])).toEqual(['0.00', '0.00', '-8916.00', '0.00']);
    expect(await billOn(market, '2032-11-01')).toEqual([]);

    // Damages take up this credit and the 1,000.00 that are left from 2015, and then one that comes later.
    const { issued: damages } = await market.officeFinance.call('chargeDamages', {
      defaultId: march![0]!.id,
      body: { costs: { amount: '10000.00', text: 'Fees of counsel' } },
    });
    expect(await openOf(market, [credits[0]!, ...damages])).toEqual(['0.00', '84.00']);
    const paid = await issue(market, { dueOn: '2032-11-15' });
    await pay(market, '1200.00', [paid]);
    const refund = await market.officeFinance.call('correctInvoice', {
      invoiceId: paid.id,
      body: { idempotencyKey: 'a-refund', amount: '100.00', reason: 'Goodwill' },
    });
    expect(await openOf(market, [refund, ...damages])).toEqual(['-36.00', '0.00']);
    const notices = await market.sql<{ text: string }>(
      `SELECT text FROM "Notice" WHERE text LIKE '%set%off%'`,
    );
    expect(notices.map(({ text }) => text).join()).toMatch(/9,916.00 EUR are set off.* Pay 84.00 EUR/);
    expect(notices.map(({ text }) => text).join()).toContain('120.00 EUR, of which 36.00 EUR are left');
  });

  test('an exclusion calls in open invoices everywhere, and the instalments to come with them', async () => {
    const bank = { bank: 'Example Bank', rating: 'A', reference: 'G-2', expiresOn: '2099-12-31' } as const;
    await market.operator.call('bookCoverMovement', {
      participantId: market.companies.A.id,
      officeId: market.companies.OFFICE.id,
      body: { kind: 'guarantee-lodged', amount: '50000.00', ...bank },
    });
    await winOn(market, '2032-12-10', 'AT-SI', '2033', { price: '1.00' });
    await pay(market, '16992.00', await billOn(market, '2032-12-10'));
    await billOn(market, '2033-01-03');
    const exclude = (borderId: string) =>
      market.operator.call('excludeParticipant', {
        participantId: market.companies.A.id,
        borderId,
        body: { cause: 'default', reason: 'It has not paid' },
      });
    await exclude('AT-SI');
    // April to December have 6,601 hours.
    expect((await billOn(market, '2033-01-03')).map(summary)).toEqual([
      'invoice yearly 66010.00 79212.00 direct-debit 2033-01-11',
    ]);

    const late = await issue(market, { direction: 'AT-CH', method: 'direct-debit', dueOn: '2033-03-01' });
    await exclude('AT-CH');
    expect(await invoiceOf(market, late)).toMatchObject({ dueOn: '2033-01-11', printedDueOn: '2033-03-01' });
    expect(await collected('2033-01-11', late)).toMatchObject({ collectOn: '2033-01-11' });
  });
}
