import { chargeTerms } from '../../shared/billing/terms';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';

/** Call it in the transaction that clears or cancels them. The sweeper does the rest, so no result waits for the books. */
export async function queueDraws(transaction: Queries, auctions: readonly StoredAuction[]): Promise<void> {
  const data = auctions
    .filter((auction) => chargeTerms(readRulebook(auction.rulebook).billing, auction).drawsDeposit)
    .map(({ id, officeId }) => ({ auctionId: id, officeId }));
  if (data.length > 0) await transaction.pendingDraw.createMany({ data });
}
