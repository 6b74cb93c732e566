import { expect, test } from 'vitest';
import { reviewStatement } from '../../../shared/payments/statement-review';
import { openInvoicesOf } from '../../../shared/statements/open-invoices';
import { readStatement } from '../../../shared/statements/read-statement';
import { issue } from '../../support/invoices';
import { pay } from '../../support/payments';
import type { Market } from '../../support/server';
import { openOf } from './helpers';

export function statementTests(market: Market) {
  async function review(rows: string[]) {
    const { officeFinance } = market;
    const bytes = Buffer.from(['Date;Amount;Currency;Payer;Reference', ...rows].join('\n'));
    const { lines } = await readStatement({ name: 'statement.csv', bytes });
    const { invoices } = await officeFinance.call('listInvoices', { query: { having: 'open-amount' } });
    const { payments } = await officeFinance.call('listPayments');
    return reviewStatement(lines, openInvoicesOf(invoices, 'office'), payments);
  }

  test('sure lines are booked once, and one that may be in the books already is only proposed', async () => {
    const companyId = market.companies.B.id;
    const bill = () => issue(market, { companyId });
    const [whole, parts, byHand, over] = [await bill(), await bill(), await bill(), await bill()];
    await pay(market, '333.00', [byHand], { companyId, valueOn: '2027-01-10' });
    const row = (amount: string, text: string) => `2027-01-11;${amount};EUR;Company B;${text}`;
    const rows = [
      row('1200.00', whole.reference),
      row('100.00', parts.reference),
      row('100.00', parts.reference),
      row('333.00', byHand.reference),
      row('1300.00', over.reference),
      '2027-01-11;-7.77;EUR;The bank;Fees',
    ];
    const first = await review(rows);
    expect(first.map(({ verdict }) => verdict)).toEqual([
      'sure',
      'sure',
      'sure',
      'proposed',
      'proposed',
      'open',
    ]);
    expect(first[3]?.reason).toContain('may be booked already');

    const book = (idempotencyKey: string) =>
      first
        .slice(0, 3)
        .map(({ payment }) =>
          market.officeFinance.call('bookPayment', { body: { ...payment!, idempotencyKey } }),
        );
    await Promise.all([...book('one user'), ...book('another')]);
    expect(await openOf(market, whole, parts, byHand, over)).toEqual([
      '0.00',
      '1000.00',
      '867.00',
      '1200.00',
    ]);
    expect((await review(rows)).map(({ verdict }) => verdict).slice(0, 4)).toEqual([
      'booked',
      'booked',
      'booked',
      'proposed',
    ]);
    // Another export words the same movement differently.
    expect(await review([row('100.00', `Thanks ${parts.reference}`)])).toMatchObject([
      { verdict: 'proposed' },
    ]);
    // Or gives its value date, where the first gave the day of booking.
    expect(await review([`2027-01-08;100.00;EUR;Company B;${parts.reference}`])).toMatchObject([
      { verdict: 'proposed' },
    ]);
  });
}
