import { reversed } from '../../shared/billing/lines';
import { groupBy } from '../../shared/curtailment/group-by';
import { linesOf } from '../invoices/listing';
import type { Invoice } from '../platform/prisma-client/client';
import { creditPayment, vatLike } from './credits';
import type { Drafts } from './drafts';
import type { Survey } from './survey';

/** Undoes each line that was issued for a cancelled auction, credits too. Interest and damages stand. */
export async function draftCancellations(survey: Survey, drafts: Drafts): Promise<void> {
  const { transaction, officeId, companyIds, today, auctions } = survey;
  const found = await transaction.$queryRaw<(Invoice & { auctionId: string; key: string })[]>`
    WITH voided AS MATERIALIZED (
      SELECT DISTINCT auction.id, auction.direction, horizon, left(delivery, 7) AS month, "holderId"
      FROM "Auction" auction JOIN "Right" ON "auctionId" = auction.id
      WHERE "officeId" = ${officeId}::uuid AND state = 'cancelled' AND "holderId" = ANY(${companyIds}::uuid[]))
    SELECT invoice.*, voided.id AS "auctionId", undoing.key FROM voided
    JOIN "Invoice" invoice ON invoice."companyId" = "holderId" AND invoice.direction = voided.direction
      AND (horizon <> 'daily' OR month BETWEEN "firstMonth" AND "lastMonth"),
    LATERAL (SELECT concat_ws(' ', 'cancellation', invoice.id, voided.id) AS key) undoing
    WHERE "officeId" = ${officeId}::uuid AND method <> 'prepaid' AND purpose NOT IN ('cancellation', 'interest', 'damages')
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
