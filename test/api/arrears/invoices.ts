import { expect, test } from 'vitest';
import { issue, lineOf } from '../../support/invoices';
import type { Market } from '../../support/server';
import { problemOf } from '../../support/server-client';
import { defaultsOf, on, overdueOf, pay } from './helpers';

export function invoiceTests(market: Market) {
  test('three reminders go out a week apart, and a proposal lapses with the payment and returns with its reversal', async () => {
    const invoice = await issue(market);
    const reminders = async () =>
      (
        await market.sql(`SELECT FROM "Notice" WHERE kind = 'payment-reminder' AND title LIKE $1`, [
          `%${invoice.number}%`,
        ])
      ).length;
    const statuses = async () => (await defaultsOf(market, invoice.id)).map(({ status }) => status);
    const counts = [];
    for (const day of ['01-18', '01-19', '01-25', '01-26', '02-02', '02-05']) {
      await on(market, `2027-${day}`);
      counts.push(await reminders());
    }
    expect(counts).toEqual([0, 1, 1, 2, 3, 3]);
    expect(await statuses()).toEqual([]);
    await on(market, '2027-02-06');
    const [{ id: defaultId }] = (await defaultsOf(market, invoice.id)) as [{ id: string }] & unknown[];
    const { fingerprint } = await market.operator.call('previewDefault', { defaultId });
    await pay(market, invoice, '1200.00');
    const late = await market.operator.send('confirmDefault', { defaultId, body: { fingerprint } });
    expect((await problemOf(late)).code).toBe('wrong-status');
    await on(market, '2027-02-10');
    expect(await statuses()).toEqual(['lapsed']);

    await pay(market, invoice, '-1200.00');
    await on(market, '2027-02-11');
    const again = {
      defaultId: (await defaultsOf(market, invoice.id))[0]!.id,
      body: { reason: 'The bank was at fault' },
    };
    await market.operator.call('dismissDefault', again);
    await market.operator.call('dismissDefault', again);
    await pay(market, invoice, '200.00');
    await on(market, '2027-02-12');
    expect([await statuses(), await reminders()]).toEqual([['dismissed', 'lapsed'], 3]);
    expect((await market.rival.call('listOverdue')).items).toEqual([]);
    expect((await market.finance.call('listOverdue')).items).toMatchObject([
      { open: '1000.00', daysLate: 25 },
    ]);
    await pay(market, invoice, '1000.00');
  });

  test('interest waits for its rate, follows value dates, and is charged once for each day', async () => {
    const lines = [lineOf({ quantity: 18_250 })];
    const invoice = await issue(market, { direction: 'AT-CH', dueOn: '2027-01-26', vatPercent: '0', lines });
    const charge = () => market.officeFinance.call('chargeInterest', { body: { invoiceIds: [invoice.id] } });
    await on(market, '2027-02-03');
    expect(await charge()).toMatchObject({
      issued: [],
      stopped: [
        { message: expect.stringContaining('OeNB base rate for Mon 4 Jan 2027 is missing') as string },
      ],
    });
    expect(await overdueOf(market, invoice.id)).toMatchObject({ interest: null, lacksRate: true });
    for (const [day, value] of [
      ['2027-01-01', '1'],
      ['2027-01-15', '2'],
    ] as const)
      await market.officeFinance.call('enterRate', { body: { series: 'oenb-base', day, value } });

    // 36,500.00 for two days at 9 %, and half of it for three days at 9 % and three at 10 %.
    await pay(market, invoice, '18250.00', '2027-01-28');
    const issued = (await Promise.all([charge(), charge()])).flatMap((run) => run.issued);
    expect(issued).toMatchObject([{ amount: '46.50' }]);
    expect(await market.finance.call('getInvoice', { invoiceId: issued[0]!.id })).toMatchObject({
      purpose: 'interest',
      gross: '46.50',
      dueOn: '2027-02-17',
      follows: { id: invoice.id },
    });
    await on(market, '2027-02-09');
    await pay(market, invoice, '18250.00', '2027-02-05');
    await on(market, '2027-02-10');
    expect(await overdueOf(market, invoice.id)).toMatchObject({
      open: '0.00',
      daysLate: 10,
      interest: '10.00',
      interestCharged: '46.50',
    });
    expect((await charge()).issued).toMatchObject([{ amount: '10.00' }]);
    await on(market, '2027-03-25');
    expect(await overdueOf(market, invoice.id)).toBeUndefined();
    expect(await overdueOf(market, issued[0]!.id)).toMatchObject({
      interest: null,
      lacksRate: false,
      lastDayToPay: null,
    });
  });

  test("CEPS's interest goes by Czech working days", async () => {
    const lines = [lineOf({ quantity: 18_250 })];
    const invoice = await issue(market, { purpose: 'daily', dueOn: '2027-11-22', vatPercent: '0', lines });
    await on(market, '2027-11-24');
    // All Saints' Day, a Monday, is a holiday in Austria only. So is 8 December.
    for (const [day, value] of [
      ['2027-11-01', '7'],
      ['2027-11-02', '8'],
    ] as const)
      await market.officeFinance.call('enterRate', { body: { series: 'euribor-3m', day, value } });
    const { issued } = await market.officeFinance.call('chargeInterest', {
      body: { invoiceIds: [invoice.id] },
    });
    // 36,500.00 at 10 % for two days.
    expect(await market.finance.call('getInvoice', { invoiceId: issued[0]!.id })).toMatchObject({
      gross: '20.00',
      dueOn: '2027-12-08',
    });
  });

  test('interest that is charged follows a payment with an earlier value date, and its reversal', async () => {
    const lines = [lineOf({ quantity: 18_250 })];
    const invoice = await issue(market, { purpose: 'daily', dueOn: '2027-01-21', vatPercent: '0', lines });
    const charge = () => market.officeFinance.call('chargeInterest', { body: { invoiceIds: [invoice.id] } });
    const enter = (day: string) =>
      market.officeFinance.call('enterRate', { body: { series: 'euribor-3m', day, value: '7' } });
    await on(market, '2027-01-31');
    // EURIBOR is fixed anew each day, so last month's is no rate for this one.
    await enter('2026-12-01');
    expect((await charge()).stopped).toHaveLength(1);
    await enter('2027-01-04');
    // 36,500.00 at 10 % is 10.00 a day.
    const { issued } = await charge();
    expect(issued).toMatchObject([{ amount: '100.00' }]);
    await pay(market, invoice, '36500.00', '2027-01-24');
    await on(market, '2027-01-31');
    expect(await overdueOf(market, invoice.id)).toMatchObject({ interest: '-70.00' });
    expect([(await charge()).issued, (await charge()).issued]).toMatchObject([[{ amount: '-70.00' }], []]);
    expect((await market.finance.call('getInvoice', { invoiceId: issued[0]!.id })).open).toBe('30.00');
    await pay(market, invoice, '-36500.00', '2027-01-24');
    expect([(await charge()).issued, (await charge()).issued]).toMatchObject([[{ amount: '70.00' }], []]);
    // What the office has waived stays waived.
    const body = { idempotencyKey: 'waiver', reason: 'Goodwill' };
    await market.officeFinance.call('correctInvoice', { invoiceId: issued[0]!.id, body });
    expect((await charge()).issued).toEqual([]);
  });

  test('a dispute has its deadline, and suspends nothing', async () => {
    const changes = { direction: 'SI-AT', disputeUntil: '2027-01-18' };
    const [first, second] = [await issue(market, changes), await issue(market, changes)];
    const body = { grounds: 'March has 743 hours' };
    await on(market, '2027-01-18');
    await market.finance.call('disputeInvoice', { invoiceId: first.id, body });
    await on(market, '2027-01-19');
    await market.finance.call('disputeInvoice', { invoiceId: first.id, body });
    expect(
      (await problemOf(await market.finance.send('disputeInvoice', { invoiceId: second.id, body }))).code,
    ).toBe('deadline-passed');
    expect(await defaultsOf(market, first.id)).toMatchObject([{ status: 'proposed' }]);
    await market.officeFinance.call('answerDispute', {
      invoiceId: first.id,
      body: { isUpheld: true, text: 'So it has' },
    });
    const other = await market.officeFinance.send('answerDispute', {
      invoiceId: first.id,
      body: { isUpheld: false, text: 'No' },
    });
    expect((await problemOf(other)).code).toBe('wrong-status');
    expect((await market.finance.call('listDisputes')).disputes).toMatchObject([
      { ...body, answer: { isUpheld: true, text: 'So it has' } },
    ]);
    const { items } = await market.finance.call('listOverdue');
    const page = await market.finance.call('listOverdue', { query: { limit: 1 } });
    const rest = await market.finance.call('listOverdue', { query: { cursor: page.nextCursor! } });
    expect([...page.items, ...rest.items]).toEqual(items);
    expect((await market.rival.call('listDisputes')).disputes).toEqual([]);
  });

  test('an exclusion makes all debts due within five working days, and readmission waits for them', async () => {
    const participantId = market.companies.D.id;
    const path = { participantId, borderId: 'AT-CH' };
    const invoice = await issue(market, {
      companyId: participantId,
      direction: 'AT-CH',
      dueOn: '2027-06-01',
    });
    await market.operator.call('excludeParticipant', {
      ...path,
      body: { cause: 'grid-access', reason: 'Its contract has ended' },
    });
    await on(market, '2027-01-19');
    expect(await overdueOf(market, invoice.id)).toMatchObject({ dueOn: '2027-01-18', daysLate: 1 });
    for (const route of ['readmitParticipant', 'deregisterParticipant'] as const)
      expect((await problemOf(await market.operator.send(route, path))).detail).toContain(
        `1,200.00 EUR open on ${invoice.number}`,
      );
    await pay(market, invoice, '1200.00');
    await market.operator.call('readmitParticipant', path);
  });
}
