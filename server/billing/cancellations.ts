import { at } from '../../shared/at';
import { type Line, reversed } from '../../shared/billing/lines';
import { groupBy } from '../../shared/group-by';
import { lineAmount } from '../../shared/settlement/invoice';
import { type Money, sumMoney } from '../../shared/units/money';
import { linesOf } from '../invoices/listing';
import type { Invoice } from '../platform/prisma-client/client';
import { creditPayment, vatLike } from './credits';
import type { Drafts } from './drafts';
import type { Survey } from './survey';
import { alreadyCreditedLine, uncreditedOf } from './uncredited';

type Voided = Invoice & { auctionId: string; key: string };

const undoingLines = (invoice: Voided): Line[] =>
  linesOf(invoice)
    .filter((line) => line.auctionId === invoice.auctionId)
    .map((line) =>
      reversed({ ...line, kind: line.kind === 'capacity' ? 'cancellation' : line.kind }, 'Cancelled'),
    );

/** By invoice, how much of its undoing a correction has credited already. One on several rights names no auction. */
async function excessOf({ transaction }: Survey, found: readonly Voided[]): Promise<Map<string, Money>> {
  const byInvoice = groupBy(found, ({ id, followsId }) => followsId ?? id);
  const ids = [...byInvoice.keys()];
  const corrections = await transaction.invoice.findMany({
    where: { followsId: { in: ids }, purpose: 'correction' },
  });
  const uncredited = await uncreditedOf(transaction, ids);
  return new Map(
    [...byInvoice].map(([id, own]) => {
      const unnamed = corrections
        .filter(({ followsId }) => followsId === id)
        .flatMap(linesOf)
        .filter(({ auctionId }) => !auctionId);
      const left = sumMoney(own.flatMap(undoingLines).map(lineAmount)).plus(uncredited.get(id)?.net ?? 0);
      const corrected = sumMoney(unnamed.map(lineAmount));
      return [id, (left.gt(corrected) ? left : corrected).negated()];
    }),
  );
}

/** Undoes each line that was issued for a cancelled auction, credits too. Interest and damages stand. */
export async function draftCancellations(survey: Survey, drafts: Drafts): Promise<void> {
  const { transaction, officeId, companyIds, today, auctions } = survey;
  const found = await transaction.$queryRaw<Voided[]>`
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
  if (found.length === 0) return;
  const excess = await excessOf(survey, found);
  await auctions.load(
    transaction,
    found.map(({ auctionId }) => auctionId),
  );
  for (const invoice of found) {
    const { key, auctionId } = invoice;
    const { schedule, title } = auctions.get(auctionId);
    const lines = undoingLines(invoice);
    const tooMuch = excess.get(invoice.id);
    if (tooMuch?.gt(0)) lines.push(alreadyCreditedLine(at(lines, 0), tooMuch));
    excess.delete(invoice.id);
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
