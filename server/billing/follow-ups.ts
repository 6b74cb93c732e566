import { reversed } from '../../shared/billing/lines';
import { groupBy } from '../../shared/curtailment/group-by';
import { invoiceHeadSchema } from '../../shared/api/invoices';
import { linesOf } from '../invoices/listing';
import type { Invoice } from '../platform/prisma-client/client';
import { disputeDay } from './charges';
import { creditPayment, vatLike } from './credits';
import type { Drafts } from './drafts';
import type { Survey } from './survey';

/** A pro forma with nothing open gets its final invoice (`at-si-2010` art. 11.2 d, e). */
export async function draftFinalInvoices(survey: Survey, drafts: Drafts): Promise<void> {
  const { transaction, officeId, companyIds, today, auctions } = survey;
  const paid = await transaction.$queryRaw<Invoice[]>`
    SELECT * FROM "Invoice" invoice
    WHERE "officeId" = ${officeId}::uuid AND "companyId" = ANY(${companyIds}::uuid[]) AND kind = 'pro-forma'
      AND NOT EXISTS (SELECT FROM "BilledItem" WHERE key = 'final ' || invoice.id)
      AND (SELECT coalesce(sum(amount), 0) FROM "JournalLine" WHERE "invoiceId" = invoice.id AND account = 'participants') <= 0
    ORDER BY rank`;
  for (const proForma of paid) {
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

/** Undoes each line that was issued for a cancelled auction, credits too. Interest and damages stand. */
export async function draftCancellations(survey: Survey, drafts: Drafts): Promise<void> {
  const { transaction, officeId, companyIds, today, auctions } = survey;
  const found = await transaction.$queryRaw<(Invoice & { auctionId: string; key: string })[]>`
    WITH voided AS MATERIALIZED (
      SELECT DISTINCT auction.id, auction.direction, "holderId" FROM "Auction" auction JOIN "Right" ON "auctionId" = auction.id
      WHERE "officeId" = ${officeId}::uuid AND state = 'cancelled' AND horizon <> 'daily' AND "holderId" = ANY(${companyIds}::uuid[]))
    SELECT invoice.*, voided.id AS "auctionId", undoing.key FROM voided
    JOIN "Invoice" invoice ON invoice."companyId" = "holderId" AND invoice.direction = voided.direction,
    LATERAL (SELECT concat_ws(' ', 'cancellation', invoice.id, voided.id) AS key) undoing
    WHERE "officeId" = ${officeId}::uuid AND method <> 'prepaid' AND purpose NOT IN ('cancellation', 'interest', 'damages', 'daily')
      AND NOT EXISTS (SELECT FROM "BilledItem" item WHERE item.key = undoing.key)
      AND lines @> jsonb_build_array(jsonb_build_object('auctionId', voided.id))
    ORDER BY rank`;
  await auctions.load(
    transaction,
    found.map(({ auctionId }) => auctionId),
  );
  for (const invoice of found) {
    const { key, auctionId } = invoice;
    const { schedule, title } = auctions.get(auctionId);
    const lines = linesOf(invoice)
      .filter((line) => line.auctionId === auctionId)
      .map((line) =>
        reversed({ ...line, kind: line.kind === 'capacity' ? 'cancellation' : line.kind }, 'Cancelled'),
      );
    for (const [index, [month, own]] of [
      ...groupBy(lines, (line) => line.month ?? invoice.firstMonth),
    ].entries()) {
      drafts.add(
        [key],
        () => ({
          ...creditPayment(invoice.companyId, schedule, today),
          ...vatLike(invoice),
          kind: 'credit-note',
          purpose: 'cancellation',
          followsId: invoice.followsId ?? invoice.id,
        }),
        { month, title, lines: own, items: index === 0 ? [{ key }] : [] },
      );
    }
  }
}
