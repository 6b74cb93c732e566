import { invoiceHeadSchema } from '../../shared/api/invoices';
import { totalsOf } from '../../shared/settlement/invoice';
import { type Money, sumMoney } from '../../shared/units/money';
import { linesOf } from '../invoices/listing';
import { type Invoice, Prisma } from '../platform/prisma-client/client';
import { disputeDay } from './charges';
import { vatLike } from './credits';
import type { Drafts } from './drafts';
import type { Survey } from './survey';

/** The pro formas that have no final invoice yet, each with what is open of it and when that last changed. */
export const AWAITING_FINAL = Prisma.sql`
  SELECT invoice.*, account.* FROM "Invoice" invoice, LATERAL (
    SELECT coalesce(sum(amount), 0) AS open, max("bookedAt") AS "changedAt"
    FROM "JournalLine" JOIN "JournalEntry" entry ON entry.id = "entryId"
    WHERE "invoiceId" = invoice.id AND account = 'participants') account
  WHERE kind = 'pro-forma' AND NOT EXISTS (SELECT FROM "Invoice" WHERE "followsId" = invoice.id AND method = 'prepaid')`;

/**
 * A pro forma with nothing open gets its final invoice (`at-si-2010` art. 11.2 d, e). The credits among the drafts
 * count, since they would otherwise take back income and VAT that were never booked.
 */
export async function draftFinalInvoices(
  survey: Pick<Survey, 'transaction' | 'officeId' | 'companyIds' | 'today' | 'auctions'>,
  drafts: Drafts,
): Promise<void> {
  const { transaction, officeId, companyIds, today, auctions } = survey;
  const followers = drafts.all().filter(({ followsId }) => followsId);
  const creditedTo = (id: string): Money =>
    sumMoney(
      followers
        .filter(({ followsId }) => followsId === id)
        .map(({ lines, vatPercent, vat }) => totalsOf(lines, vatPercent ?? '0', vat).gross)
        .filter((gross) => gross.isNegative()),
    );
  const waiting = await transaction.$queryRaw<(Invoice & { open: Prisma.Decimal })[]>`
    SELECT * FROM (${AWAITING_FINAL}) waiting
    WHERE "officeId" = ${officeId}::uuid AND "companyId" = ANY(${companyIds}::uuid[]) ORDER BY rank`;
  for (const proForma of waiting.filter(({ id, open }) => creditedTo(id).plus(open.toFixed(2)).lte(0))) {
    const { id, companyId, direction, number } = proForma;
    const lines = linesOf(proForma);
    const auctionId = lines[0]?.auctionId;
    await auctions.load(transaction, auctionId ? [auctionId] : []);
    const auction = auctionId ? auctions.get(auctionId) : undefined;
    const key = `final ${id}`;
    const draft = drafts.add(
      [key],
      () => ({
        ...{ companyId, direction, ...vatLike(proForma) },
        kind: 'invoice',
        purpose: invoiceHeadSchema.shape.purpose.parse(proForma.purpose),
        method: 'prepaid',
        followsId: id,
        dueOn: today,
        disputeUntil: auction && disputeDay(auction.schedule, today),
      }),
      { month: proForma.firstMonth, title: auction?.title ?? number, lines, items: [{ key }] },
    );
    draft.lastMonth = proForma.lastMonth;
  }
}
