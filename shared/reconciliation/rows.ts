import { money, moneyText } from '../units/money';
import type { Finding } from './findings';
import type { Figures } from './lines';
import type { PaymentCheck } from './payment';
import type { CheckedBill, Reconciliation } from './reconcile';

/** One row of the result. An invoice has one for each line, one for its VAT and one for its payment. */
export interface Row {
  /** No other row has it, and a line keeps it when it comes to be invoiced. */
  readonly name: string;
  readonly invoice: string | null;
  readonly finding: Finding;
  readonly invoiced?: Figures;
  readonly expected?: Figures;
  /** What is expected of an invoice that is not yet due. */
  readonly later?: string;
  readonly payment?: PaymentCheck;
  /** How its invoice's payment stands. */
  readonly paid?: Finding;
}

const sumOnly = (amount: string): Figures => ({ mw: null, hours: null, quantity: null, price: null, amount });
const NOTHING = sumOnly('0.00');

function rowsOfBill({ bill, lines, vat, payment }: CheckedBill): Row[] {
  const [invoice, paid] = [bill.name, payment?.finding];
  const rows = lines.map(({ invoiced, expected, finding }): Row => ({
    name: expected?.text ?? `${invoiced.text}, in ${invoice}`,
    invoice,
    finding,
    invoiced,
    expected: expected ?? (invoiced.whyUnchecked ? undefined : NOTHING),
    paid,
  }));
  if (vat && bill.vat !== null) {
    const expected = vat.expected === null ? undefined : sumOnly(vat.expected);
    rows.push({
      name: `VAT of ${invoice}`,
      invoice,
      finding: vat.finding,
      invoiced: sumOnly(bill.vat),
      expected,
      paid,
    });
  }
  if (payment) rows.push({ name: `Payment of ${invoice}`, invoice, finding: payment.finding, payment });
  return rows;
}

export function rowsOf({ bills, uninvoiced }: Reconciliation): Row[] {
  const waiting = uninvoiced.map(({ expected, finding }): Row => {
    const row = { name: expected.text, invoice: null, finding };
    return finding.kind === 'missing'
      ? { ...row, invoiced: NOTHING, expected }
      : { ...row, later: expected.amount };
  });
  const counts = new Map<string, number>();
  return [...bills.flatMap(rowsOfBill), ...waiting].map((row) => {
    const count = (counts.get(row.name) ?? 0) + 1;
    counts.set(row.name, count);
    return count === 1 ? row : { ...row, name: `${row.name} (${count})` };
  });
}

/** By how much a row is out: what is invoiced too much, or else what is paid too much or not booked. */
export function gapOf({ invoiced, expected, payment, finding }: Row): string {
  if (!payment) return moneyText(money(invoiced?.amount ?? '0').minus(expected?.amount ?? '0'));
  const { toPay, bank, booked } = payment;
  if (finding.kind === 'not-booked' || finding.kind === 'not-on-statement')
    return moneyText(money(bank ?? '0').minus(booked));
  return moneyText(money(bank ?? booked).minus(toPay));
}
