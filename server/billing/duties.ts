import { marketDay, marketInstant } from '../../shared/calendar/market-time';
import { groupBy } from '../../shared/group-by';
import { totalsOf } from '../../shared/settlement/invoice';
import { type Books, lockBooks } from '../journal/journal';
import type { Context } from '../platform/context';
import { type Duty, transactionTask } from '../platform/sweeper';
import { officesWithBillingHeld } from '../restore/holds';
import { BilledAuctions } from './auctions';
import { Drafts } from './drafts';
import { AWAITING_FINAL, draftFinalInvoices } from './final-invoices';
import { issuePlanned } from './run';

const COMPANIES_A_SWEEP = 20;

async function makeFinal(books: Books, companyIds: string[]): Promise<void> {
  const [drafts, today] = [new Drafts(), marketDay(books.now).toString()];
  await draftFinalInvoices({ ...books, companyIds, today, auctions: new BilledAuctions() }, drafts);
  const companies = await books.transaction.company.findMany({
    where: { id: { in: companyIds } },
    select: { id: true, name: true, eic: true },
  });
  const plan = companies.flatMap((company) =>
    drafts
      .all()
      .filter(({ companyId }) => companyId === company.id)
      .map((draft) => ({ ...draft, ...totalsOf(draft.lines, draft.vatPercent ?? '0'), company })),
  );
  await issuePlanned(books, null, plan);
}

/** A final invoice is owed within 2 working days of the payment, so it waits for no run beyond that day. */
export function issueFinalInvoices({ databases: { deadlines }, clock }: Context): Duty {
  let doneOn = '';
  return async () => {
    const today = marketDay(await clock.now(deadlines));
    if (today.toString() === doneOn) return [];
    const held = await officesWithBillingHeld(deadlines);
    const due = await deadlines.$queryRaw<{ officeId: string; companyId: string }[]>`
      SELECT DISTINCT "officeId", "companyId" FROM (${AWAITING_FINAL}) waiting
      WHERE open <= 0 AND "changedAt" < ${new Date(marketInstant(today))}
        AND "officeId" <> ALL(${held}::uuid[]) LIMIT ${COMPANIES_A_SWEEP}`;
    if (due.length === 0 && held.length === 0) doneOn = today.toString();
    return [...groupBy(due, ({ officeId }) => officeId)].map(([officeId, own]) =>
      transactionTask(deadlines, `issue the final invoices of ${officeId}`, async (transaction) => {
        await lockBooks(transaction, officeId);
        await makeFinal(
          { transaction, officeId, now: await clock.now(transaction) },
          own.map(({ companyId }) => companyId),
        );
      }),
    );
  };
}
