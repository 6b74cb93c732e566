import { type Books, type NewEntry, post } from '../journal/journal';

/** Books entries that change what is open of invoices, and draws the consequences for rights and cover. */
export async function settle(books: Books, entries: readonly NewEntry[]): Promise<void> {
  await post(books, entries);
}
