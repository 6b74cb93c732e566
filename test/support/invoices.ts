import { randomUUID } from 'node:crypto';
import { issueInvoices, type NewInvoice } from '../../server/invoices/issue';
import { type Books, lockBooks } from '../../server/journal/journal';
import type { Market } from './server';

/** Works on the first office's books, at the test clock's time. */
export function inBooks<Result>(market: Market, work: (books: Books) => Promise<Result>) {
  const officeId = market.companies.OFFICE.id;
  return market.server.context.databases.general.$transaction(async (transaction) => {
    await lockBooks(transaction, officeId);
    return work({ transaction, officeId, now: market.clock.time });
  });
}

export function lineOf(changes: Partial<NewInvoice['lines'][number]> = {}): NewInvoice['lines'][number] {
  const unlinked = {
    rightId: null,
    auctionId: null,
    causeId: null,
    from: null,
    to: null,
    mw: null,
    hours: null,
  };
  return {
    ...unlinked,
    kind: 'capacity',
    text: 'Capacity',
    month: '2027-03',
    quantity: 500,
    unit: 'MWh',
    price: '2.00',
    ...changes,
  };
}

/** An invoice to company A that no auction stands behind: 1,000.00 and 20 % VAT, unless changed. */
export async function issue(market: Market, changes: Partial<NewInvoice> = {}) {
  const draft: NewInvoice = {
    companyId: market.companies.A.id,
    kind: 'invoice',
    purpose: 'monthly',
    direction: 'CZ-AT',
    firstMonth: '2027-03',
    lastMonth: '2027-03',
    dueOn: '2027-01-18',
    method: 'transfer',
    vatPercent: '20',
    lines: [lineOf()],
    items: [{ key: randomUUID() }],
    ...changes,
  };
  return (await inBooks(market, (books) => issueInvoices(books, [draft])))[0]!;
}
