import { NO_MONEY, type Money } from '../../shared/units/money';
import { moveCover } from '../cover/settlements';
import { type Books, type NewEntry, post } from '../journal/journal';
import { followInvoices } from './paid-rights';

/**
 * Books entries that change what is open of invoices, and draws the consequences for rights and cover.
 * A line on `deposits` moves the deposit in the cover ledger too. Pass all of a command's entries at once.
 */
export async function settle(books: Books, entries: readonly NewEntry[]): Promise<void> {
  await post(books, entries);
  const changes = new Map<string, Money>();
  for (const { account, invoiceId, amount } of entries.flatMap(({ lines }) => lines)) {
    if (account === 'participants' && invoiceId)
      changes.set(invoiceId, (changes.get(invoiceId) ?? NO_MONEY).plus(amount));
  }
  await followInvoices(books, changes);
  await moveCover(books, entries);
}
