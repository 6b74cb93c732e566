import type { ApiDebit, DebitPreview } from '../../shared/api/banking';
import { marketDay } from '../../shared/calendar/market-time';
import { addWorkingDays } from '../../shared/calendar/working-days';
import { moneyText, NO_MONEY } from '../../shared/units/money';
import { awaitingCredit } from '../billing/awaiting-credit';
import { type Books, openItems } from '../journal/journal';
import type { Collection } from './pain-008';

// A bank moves a debit that falls on Good Friday or Easter Monday by itself.
const BANK_DAYS = { holidaysOf: [], closedOn: ['01-01', '05-01', '12-25', '12-26'] };

export interface DueDebit extends Collection {
  invoiceId: string;
  number: string;
  attempt: number;
}

/** What is open of the invoices to be collected by direct debit, unless a debit already stands for it. */
export async function dueDebits(
  books: Books,
  dueThrough: string,
): Promise<{ due: DueDebit[]; leftOut: DebitPreview['leftOut'] }> {
  const { transaction, officeId, now } = books;
  const open = await openItems(transaction, { officeId });
  const ids = [...open].flatMap(([id, amount]) => (amount.greaterThan(0) ? id : []));
  const invoices = await transaction.invoice.findMany({
    where: { id: { in: ids }, method: 'direct-debit', dunning: { dueOn: { lte: dueThrough } } },
    select: { id: true, number: true, reference: true, companyId: true, dunning: true },
    orderBy: { rank: 'asc' },
  });
  const earlier = await transaction.directDebit.findMany({
    where: { invoiceId: { in: invoices.map(({ id }) => id) } },
  });
  const accounts = await transaction.bankAccount.findMany({ where: { officeId } });
  const companies = await transaction.company.findMany({
    where: { id: { in: invoices.map((it) => it.companyId) } },
  });
  const toBeCredited = await awaitingCredit(
    books,
    companies.map(({ id }) => id),
  );
  // A bank needs the file one business day ahead.
  const soonest = addWorkingDays(BANK_DAYS, marketDay(now), 1).toString();
  const leftOut: DebitPreview['leftOut'] = [];
  const due = invoices.flatMap(({ id, number, reference, companyId, dunning }): DueDebit[] => {
    const debits = earlier.filter(({ invoiceId }) => invoiceId === id);
    if (debits.some(({ returnedAt }) => returnedAt === null)) return [];
    const name = companies.find((company) => company.id === companyId)?.name ?? '';
    const account = accounts.find((it) => it.companyId === companyId);
    if (!account?.mandateId || !account.mandateSignedOn) {
      leftOut.push({
        number,
        company: name,
        reason: 'There is no mandate. Enter one, or ask for a transfer.',
      });
      return [];
    }
    if (toBeCredited.has(id)) {
      leftOut.push({
        number,
        company: name,
        reason: 'A credit against it is not yet issued. Run billing first.',
      });
      return [];
    }
    const { iban, bic, mandateId, mandateSignedOn } = account;
    const attempt = debits.length + 1;
    return [
      {
        invoiceId: id,
        number,
        attempt,
        endToEndId: `${number}/${attempt}`,
        reference,
        amount: open.get(id) ?? NO_MONEY,
        collectOn: dunning && dunning.dueOn > soonest ? dunning.dueOn : soonest,
        debtor: { name, iban, bic, mandateId, mandateSignedOn },
      },
    ];
  });
  return { due, leftOut };
}

export async function previewDebits(books: Books, dueThrough: string): Promise<DebitPreview> {
  const { due, leftOut } = await dueDebits(books, dueThrough);
  const debits = due.map(({ invoiceId, number, debtor, amount, collectOn }): ApiDebit => ({
    invoiceId,
    number,
    company: debtor.name,
    amount: moneyText(amount),
    collectOn,
  }));
  return { debits, leftOut };
}
