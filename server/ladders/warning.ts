import type { Receipt } from '../../shared/api/ladders';
import type { StoredAuction } from '../auctions/auction';
import { warnOfCredit } from '../cover/credit';
import type { Context } from '../platform/context';

/** The ladder is in by now, so the gate does not wait for this, and a failure must not cost the receipt. */
export async function withWarning(
  { databases, log }: Context,
  auction: StoredAuction,
  receipt: Receipt,
): Promise<Receipt> {
  try {
    const warning = await warnOfCredit(databases.prepared.submissions, auction, receipt.companyId);
    return warning ? { ...receipt, warning } : receipt;
  } catch (error) {
    log.error({ error }, 'The credit limit could not be read for a receipt');
    return { ...receipt, warning: 'Your ladder is in, but a credit limit could not be checked just now.' };
  }
}
