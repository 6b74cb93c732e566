import { expect, test } from 'vitest';
import { booksOf } from '../../shared/reconciliation/month';
import { addStatement, type KeptLine } from '../../shared/reconciliation/own-statement';
import { reconcile } from '../../shared/reconciliation/reconcile';
import { bankLineOf, factsOf, invoiceLineOf, invoiceOf } from '../support/reconciliation';

// It comes to 22,290.00, of which 3,715.00 is VAT.
const invoice = invoiceOf(1, [invoiceLineOf()]);
const paid = (amount: string, day = '2027-02-22') => bankLineOf(day, `-${amount}`, invoice.reference);
const vague = (decision = '') => bankLineOf('2027-02-22', '-22290.00', '', { decision });
const rent = (day: string) => bankLineOf(day, '-900.00', 'Rent', { counterparty: 'Landlord' });

function check(statement: KeptLine[], settled: Record<string, string>, today = '2027-03-01') {
  const settlements = Object.entries(settled).map(([kind, amount]) => ({
    kind,
    amount,
    text: '',
    valueOn: '2027-02-22',
  }));
  const { books } = booksOf(factsOf([{ ...invoice, settlements }], {}, today), statement);
  const { finding, bank } = reconcile(books).bills[0]!.payment!;
  return `${finding.kind} ${bank ?? 'none'}: ${finding.text}`;
}

const whole = { payment: '22290.00' };

test.each<[string, KeptLine[], Record<string, string>]>([
  ['agrees 22290.00: Paid on 22 Feb 2027.', [paid('22290.00')], whole],
  [
    'agrees 22000.00: Paid on 22 Feb 2027. 290.00 EUR was netted',
    [paid('22000.00')],
    { payment: '22000.00', netting: '290.00' },
  ],
  [
    'so 3,715.00 EUR is open, due on 22 Feb 2027. That is exactly its VAT.',
    [paid('18575.00')],
    { payment: '18575.00' },
  ],
  ['part-paid 22275.00: 22,275.00 EUR of 22,290.00 EUR is paid', [paid('22275.00')], { payment: '22275.00' }],
  ['duplicate 44580.00: It was paid twice', [paid('22290.00'), paid('22290.00', '2027-02-24')], whole],
  [
    'overpaid 22920.00: 22,920.00 EUR was paid for 22,290.00 EUR',
    [{ ...paid('22920.00'), decision: invoice.number }],
    whole,
  ],
  ['not-booked 22290.00', [paid('22290.00')], {}],
  ['not-on-statement 0.00', [rent('2027-02-01'), rent('2027-02-28')], whole],
  ['not-checked none', [rent('2027-02-23'), rent('2027-02-28')], whole],
  ['not-checked none', [], whole],
  ['overdue none: 22,290.00 EUR was due on 22 Feb 2027.', [], { ...whole, reversal: '-22290.00' }],
  [
    'overdue 0.00',
    [paid('22290.00'), { ...bankLineOf('2027-02-23', '22290.00', invoice.reference), isReversal: true }],
    {},
  ],
  ['to-confirm 0.00', [vague()], whole],
  ['agrees 22290.00', [vague('inv-2027-000001')], whole],
  ['not-on-statement 0.00', [vague('No')], whole],
])('a payment is found as "%s"', (found, statement, settled) => {
  expect(check(statement, settled)).toContain(found);
});

test('an invoice is not overdue on its due day', () => {
  expect(check([], {}, '2027-02-22')).toBe('not-yet-due none: 22,290.00 EUR is due on 22 Feb 2027.');
});

test('a decision that names no invoice counts for nothing, and says so', () => {
  const { bank } = booksOf(factsOf([invoice]), [vague('INV-9')]);
  expect(bank.paid.size).toBe(0);
  expect(bank.lines).toMatchObject([
    { standing: 'unclear', reason: 'You have no invoice "INV-9". Give its number, or "no"' },
  ]);
});

test('a statement that is read again, even in another format, counts nothing twice', () => {
  const first = addStatement([], 'a.csv', [paid('22290.00')]);
  const again = addStatement(first.lines, 'b.csv', [paid('22290.00'), rent('2027-02-28')]);
  const reworded = addStatement(again.lines, 'c.xml', [
    bankLineOf('2027-02-22', '-22290.00', invoice.number),
  ]);
  expect([again, reworded]).toMatchObject([
    { added: 1, known: 1, repeats: 0 },
    { added: 0, known: 0, repeats: 1 },
  ]);
  expect(check([...reworded.lines], whole)).toMatch(/^agrees 22290.00/);
});
