import type { InvoiceSettlement } from '../../shared/api/invoices';
import type { Queries } from '../platform/database/database';

export type SetOff = Pick<InvoiceSettlement, 'text' | 'amount'>;

/** The credits and the deposit that were set against an invoice as it was issued. Nobody is to pay those again. */
export async function setOffAtIssue(queries: Queries, invoiceId: string): Promise<SetOff[]> {
  return queries.$queryRaw<SetOff[]>`
    SELECT text, (-amount)::text AS amount
    FROM "JournalLine" JOIN "JournalEntry" entry ON entry.id = "entryId" JOIN "Invoice" invoice ON invoice.id = "invoiceId"
    WHERE invoice.id = ${invoiceId}::uuid AND account = 'participants' AND entry.kind IN ('netting', 'deposit')
      AND "bookedAt" = "issuedAt"
    ORDER BY entry.rank, position`;
}
