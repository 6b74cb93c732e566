import type { User } from '../../shared/api/accounts';
import type { BillingOutcome } from '../../shared/api/billing';
import { at } from '../../shared/at';
import { borderOf } from '../../shared/rulebooks/border';
import { requireOfficeFinance } from '../access/finance';
import { issueInvoices } from '../invoices/issue';
import { type Books, lockBooks } from '../journal/journal';
import { settle } from '../payments/settle';
import type { Clock } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Database } from '../platform/database/database';
import { requireBillingResumed } from '../restore/holds';
import { lockRights } from '../rights/ledger';
import { announceIssued } from './announce';
import { BilledAuctions } from './auctions';
import { depositEntries } from './deposit';
import { nettingEntries } from './netting';
import { findCustomers, inBatches, planBilling, type Planned, presentItem } from './plan';

const isReady = (planned: Planned): planned is Planned & { vatPercent: string } =>
  planned.vatPercent !== null && planned.stopped === undefined;

export async function issuePlanned(
  books: Books,
  by: User | null,
  plan: readonly Planned[],
): Promise<BillingOutcome['issued']> {
  const ready = plan.filter(isReady);
  if (ready.length === 0) return [];
  // Issuing locks the borders of invoices that ask for nothing, and settling those of others. Two offices that did
  // so in turn could each hold the border that the other needs.
  if (ready.some(({ gross }) => gross.lessThanOrEqualTo(0))) {
    for (const borderId of [...new Set(ready.map(({ direction }) => borderOf(direction)))].sort())
      await lockRights(books.transaction, borderId);
  }
  const issued = (await issueInvoices(books, ready)).map((invoice, index) => ({
    ...at(ready, index),
    ...invoice,
  }));
  await settle(books, [...depositEntries(issued), ...(await nettingEntries(books, issued))]);
  await announceIssued(books, by, issued);
  return issued.map(({ id, number }, index) => ({ ...presentItem(at(ready, index)), id, number }));
}

/**
 * A few participants at a time, each lot in one transaction that plans under the lock on the books. So another run
 * finds billed what this one has billed, and a run that breaks off is finished by the next.
 */
async function bill(
  database: Database,
  clock: Clock,
  officeId: string,
  by: User | null,
): Promise<BillingOutcome> {
  await requireBillingResumed(database, officeId);
  const outcome: BillingOutcome = { issued: [], stopped: [] };
  const auctions = new BilledAuctions();
  for (const customers of inBatches(await findCustomers(database, officeId))) {
    await database.$transaction(async (transaction) => {
      await lockBooks(transaction, officeId);
      const books = { transaction, officeId, now: await clock.now(transaction) };
      const plan = await planBilling(books, customers, auctions);
      outcome.issued.push(...(await issuePlanned(books, by, plan)));
      outcome.stopped.push(...plan.filter((planned) => !isReady(planned)).map(presentItem));
    });
  }
  return outcome;
}

export function runBilling({ databases, clock }: Context, user: User): Promise<BillingOutcome> {
  return bill(databases.general, clock, requireOfficeFinance(user), user);
}

/** Issues what was due at a past instant, dated that day. It gives the demo its history, the earliest day first. */
export function billAsOf(database: Database, officeId: string, instant: number): Promise<BillingOutcome> {
  return bill(database, { now: () => Promise.resolve(instant) }, officeId, null);
}
