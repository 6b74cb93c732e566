import type { Shares } from '../../shared/api/payments';
import { InputError } from '../../shared/input-error';
import type { Claim } from '../../shared/payments/allocation';
import { money, type Money, NO_MONEY } from '../../shared/units/money';
import { type Books, type NewLine, openAmounts } from '../journal/journal';

export interface InvoiceClaim extends Claim {
  id: string;
  companyId: string;
  borderId: string;
  issuedOn: string;
}

/** The invoices that a payment names, in its order, with what is open of each. */
export async function findClaims(
  { transaction, officeId }: Books,
  companyId: string,
  shares: Shares,
): Promise<InvoiceClaim[]> {
  const ids = shares.map(({ invoiceId }) => invoiceId.toLowerCase());
  const invoices = await transaction.invoice.findMany({
    where: { id: { in: ids }, officeId, companyId },
    select: { id: true, number: true, companyId: true, borderId: true, issuedOn: true },
  });
  const openOf = await openAmounts(transaction, ids);
  return shares.map(({ invoiceId, amount }, index) => {
    const invoice = invoices.find(({ id }) => id === ids[index]);
    if (!invoice)
      throw new InputError(
        'invoices',
        `Your office has issued no invoice ${invoiceId} to this company. Check its id`,
      );
    if (ids.indexOf(invoice.id) < index)
      throw new InputError('invoices', `${invoice.number} is named twice. Name it once`);
    return { ...invoice, open: openOf(invoice.id), wanted: amount ? money(amount) : undefined };
  });
}

export function settlingLines(claims: readonly InvoiceClaim[], shares: readonly Money[]): NewLine[] {
  return claims.map(({ id, companyId, borderId }, index) => ({
    account: 'participants',
    amount: (shares[index] ?? NO_MONEY).negated(),
    companyId,
    invoiceId: id,
    borderId,
  }));
}
