import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { BillingItem, BillingPreview } from '../../shared/api/billing';
import type { PageQuery } from '../../shared/api/fields';
import { requireOfficeFinance } from '../access/finance';
import type { Context } from '../platform/context';
import { readCursor, toPage } from '../platform/paging';
import { BilledAuctions } from './auctions';
import { findCustomers, inBatches, planBilling, presentItem } from './plan';

export async function previewBilling(
  { databases, clock }: Context,
  user: User,
  query: PageQuery,
): Promise<BillingPreview> {
  const transaction = databases.general;
  const books = { transaction, officeId: requireOfficeFinance(user), now: await clock.now(transaction) };
  const after = readCursor(query.cursor, z.uuid());
  const customers = await findCustomers(transaction, books.officeId);
  const left = customers.slice(customers.findIndex(({ id }) => id === after) + 1);
  const [auctions, items] = [new BilledAuctions(), [] as BillingItem[]];
  let done = 0;
  for (const batch of inBatches(left)) {
    if (items.length >= query.limit) break;
    items.push(...(await planBilling(books, batch, auctions)).map(presentItem));
    done += batch.length;
  }
  return { items, nextCursor: toPage(left, done, ({ id }) => id).nextCursor };
}
