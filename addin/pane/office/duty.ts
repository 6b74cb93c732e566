import type { Auction } from '../../../shared/api/auctions';

export function isOfferOverdue({ offerStatus, offerDueAt }: Auction, now: number): boolean {
  return offerStatus !== 'final' && now >= Date.parse(offerDueAt);
}

/** What an auction is waiting for its office to do, in a few words. */
export function dutyIn(auction: Auction, now: number): string | null {
  if (auction.status !== 'draft' && isOfferOverdue(auction, now)) return '⚠ The final offer is overdue';
  if (auction.status === 'held') return '⚠ Close it or extend it';
  return auction.status === 'closed' && auction.needsApproval ? '⚠ The result waits for approval' : null;
}
