import type { Books } from '../journal/journal';
import { BilledAuctions } from './auctions';
import { inBatches, planBilling } from './plan';

/** These companies' invoices that the next run will credit. Less is owed on them than is open. */
export async function awaitingCredit(books: Books, companyIds: readonly string[]): Promise<Set<string>> {
  const customers = await books.transaction.company.findMany({
    where: { id: { in: [...companyIds] } },
    select: { id: true, name: true, eic: true },
  });
  const [auctions, ids] = [new BilledAuctions(), new Set<string>()];
  for (const batch of inBatches(customers)) {
    for (const { followsId, gross } of await planBilling(books, batch, auctions))
      if (followsId && gross.lt(0)) ids.add(followsId);
  }
  return ids;
}
