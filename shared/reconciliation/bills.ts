import type { ApiInvoice, InvoiceLine, InvoiceSettlement } from '../api/invoices';
import type { BankSide } from './bank';
import { subjectOf } from './expected';
import type { InvoicedLine } from './lines';
import type { Paid } from './payment';
import type { Bill } from './reconcile';

const UNCHECKED: Partial<Record<InvoiceLine['kind'], string>> = {
  interest:
    "Interest rests on the office's rates, not on your rights. Check the days and rates on the invoice.",
  damages: "Damages rest on a later auction's price or the office's costs. Check them under Late payment.",
  correction:
    'The office has made this correction by hand. Check the reason on the credit note, or ask the office.',
};

/** The kinds of journal entry that stand for money on a bank account. */
const TRANSFERS = ['payment', 'payout', 'allocation', 'reversal'];

const asPaid = ({ valueOn, amount }: InvoiceSettlement): Paid => ({ on: valueOn, amount });

export function setOffOf(settlements: readonly InvoiceSettlement[]): Paid[] {
  return settlements.filter(({ kind }) => !TRANSFERS.includes(kind)).map(asPaid);
}

function lineOf(line: InvoiceLine): InvoicedLine {
  const { text, from, mw, hours, quantity, price, amount } = line;
  const whyUnchecked = UNCHECKED[line.kind];
  return { text, from, mw, hours, quantity, price, amount, subject: subjectOf(line), whyUnchecked };
}

/** A final invoice repeats its pro forma, which carries the payment. So the two are one bill, unless they differ. */
export function billsOf(
  invoices: readonly ApiInvoice[],
  bank: BankSide,
  vatPercentOf: (invoice: ApiInvoice) => string | undefined,
): Bill[] {
  const grossOf = new Map(invoices.map(({ id, gross }) => [id, gross]));
  const isRepeat = ({ method, follows, gross }: ApiInvoice): boolean =>
    method === 'prepaid' && follows !== null && grossOf.get(follows.id) === gross;
  const namesOffice = new Set(invoices.map(({ issuer }) => issuer.id)).size > 1;
  return invoices
    .filter((invoice) => !isRepeat(invoice))
    .map((invoice) => {
      const { id, number, issuer, lines, vat, gross, dueOn, method, settlements } = invoice;
      return {
        vatPercent: vatPercentOf(invoice),
        number,
        name: namesOffice ? `${number} of ${issuer.name}` : number,
        lines: lines.map(lineOf),
        vat,
        payments:
          method === 'prepaid'
            ? null
            : {
                gross,
                vat,
                dueOn,
                awaitsNetting: method === 'netting',
                setOff: setOffOf(settlements),
                booked: settlements.filter(({ kind }) => TRANSFERS.includes(kind)).map(asPaid),
                bank: bank.paid.get(id) ?? [],
                isProposed: bank.proposed.has(id),
              },
      };
    });
}
