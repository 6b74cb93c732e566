// What other features call so that a debt or a duty is followed up. It imports none of them.
import { guaranteeDutyFor } from '../../shared/arrears/terms';
import { marketDay } from '../../shared/calendar/market-time';
import { addWorkingDays } from '../../shared/calendar/working-days';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';

/** Something has been booked on these invoices, so each is looked at again once it is overdue. */
export async function watchInvoices(transaction: Queries, invoiceIds: readonly string[]): Promise<void> {
  if (invoiceIds.length === 0) return;
  await transaction.$executeRaw`
    INSERT INTO "Dunning" ("invoiceId", "dueOn", "checkAfter")
    SELECT id, "dueOn", "dueOn" FROM "Invoice" WHERE id = ANY(${invoiceIds}::uuid[]) AND gross > 0
    ON CONFLICT ("invoiceId") DO UPDATE SET "checkAfter" = "Dunning"."dueOn"`;
}

/** Brings forward what would be due later. Call it under the lock on their books. */
export async function callInDebts(transaction: Queries, invoiceIds: string[], dueOn: string): Promise<void> {
  await transaction.dunning.updateMany({
    where: { invoiceId: { in: invoiceIds }, dueOn: { gt: dueOn } },
    data: { dueOn, checkAfter: dueOn },
  });
}

export interface Win {
  rightId: string;
  companyId: string;
  auction: StoredAuction;
}

/** The sweeper works out whether each winner's guarantee is enough already. */
export async function watchGuarantees(
  transaction: Queries,
  wins: readonly Win[],
  now: number,
): Promise<void> {
  const data = wins.flatMap(({ auction, ...win }) => {
    const terms = guaranteeDutyFor(readRulebook(auction.rulebook).arrears, auction);
    if (!terms) return [];
    const dueOn = addWorkingDays(auction.terms.workingDays, marketDay(now), terms.workingDays).toString();
    return { ...win, officeId: auction.officeId, borderId: auction.borderId, dueOn };
  });
  if (data.length > 0) await transaction.guaranteeDuty.createMany({ data });
}
