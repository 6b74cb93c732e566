import type { Auction } from '../../../shared/api/auctions';
import { deliveryStart } from '../../../shared/calendar/delivery';

export function isOfferOverdue({ offerStatus, offerDueAt }: Auction, now: number): boolean {
  return offerStatus !== 'final' && now >= Date.parse(offerDueAt);
}

/** Whether it waits for its office, though capacity cannot be sold for hours that have begun. */
export function isTooLate({ status, needsApproval, delivery }: Auction, now: number): boolean {
  return (status === 'held' || (status === 'closed' && needsApproval)) && now >= deliveryStart(delivery);
}

/** What an auction is waiting for its office to do, in a few words. */
export function dutyIn(auction: Auction, now: number): string | null {
  if (isTooLate(auction, now)) return '⚠ Delivery has begun: cancel it';
  if (auction.status !== 'draft' && isOfferOverdue(auction, now)) return '⚠ The final offer is overdue';
  if (auction.status === 'held') return '⚠ Close it or extend it';
  return auction.status === 'closed' && auction.needsApproval ? '⚠ The result waits for approval' : null;
}
