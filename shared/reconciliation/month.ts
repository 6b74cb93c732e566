import type { CoverAccount } from '../api/cover';
import type { ApiInvoice, InvoiceHead } from '../api/invoices';
import { at } from '../at';
import { daysAfter } from '../calendar/days';
import { openInvoicesOf } from '../statements/open-invoices';
import { money, moneyText } from '../units/money';
import { type BankSide, matchBank } from './bank';
import { billsOf, setOffOf } from './bills';
import { dayAt, expectedOf, type Holdings, subjectOf } from './expected';
import { amountOf } from './lines';
import { coveredDays, type KeptLine } from './own-statement';
import type { Books } from './reconcile';

/** What the server knows of one participant's month of delivery. */
export interface MonthFacts {
  readonly month: string;
  readonly today: string;
  /** Of all months, since a statement pays those too. */
  readonly heads: readonly InvoiceHead[];
  /** Those that cover this month, whole. */
  readonly invoices: readonly ApiInvoice[];
  readonly holdings: Holdings;
  readonly accounts: readonly Pick<CoverAccount, 'officeId' | 'vatRates'>[];
}

/**
 * The account's rate on the day of issue, or on that of the invoice which it follows. Daily wins may keep the rate of
 * their gate, and a rate can change during a day. Only then does the invoice say which of the account's rates it takes.
 */
function vatPercentFor(invoice: InvoiceHead, { accounts, heads }: MonthFacts): string | undefined {
  const rates = accounts.find(({ officeId }) => officeId === invoice.issuer.id)?.vatRates ?? [];
  if (rates.length < 2) return rates[0]?.percent;
  const last = heads.find(({ id }) => id === invoice.follows?.id)?.issuedOn ?? invoice.issuedOn;
  const first = invoice.purpose === 'daily' ? daysAfter(`${invoice.firstMonth}-01`, -1) : last;
  const begun = rates.filter(({ since }) => dayAt(since) <= last);
  const inForce = begun.filter((_, index) => index === 0 || dayAt(at(begun, index - 1).since) >= first);
  return (inForce.find(({ percent }) => percent === invoice.vatPercent) ?? inForce[0] ?? rates.at(-1))
    ?.percent;
}

export function booksOf(facts: MonthFacts, statement: readonly KeptLine[]): { books: Books; bank: BankSide } {
  const { month, today, heads, invoices, holdings } = facts;
  const setOff = new Map(invoices.map(({ id, settlements }) => [id, amountOf(setOffOf(settlements))]));
  const payable = openInvoicesOf(heads, 'participant', 'gross').map((invoice) => ({
    ...invoice,
    open: moneyText(money(invoice.open).plus(setOff.get(invoice.id) ?? '0')),
  }));
  const bank = matchBank(statement, payable);
  let subjects: Set<string> | undefined;
  const isInvoiced = (subject: string): boolean =>
    (subjects ??= new Set(invoices.flatMap(({ lines }) => lines.map(subjectOf)))).has(subject);
  const books: Books = {
    bills: billsOf(invoices, bank, (invoice) => vatPercentFor(invoice, facts)),
    expected: expectedOf(holdings, isInvoiced),
    isInScope: (line) => line.month === month,
    statements: coveredDays(statement),
    today,
  };
  return { books, bank };
}
