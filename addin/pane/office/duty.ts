import type { Auction } from '../../../shared/api/auctions';
import { cutOffOf } from '../../../shared/auction/cut-off';
import { readDelivery } from '../../../shared/calendar/delivery';
import { readRulebook } from '../../../shared/rulebooks/catalogue';

export function isOfferOverdue({ offerStatus, offerDueAt }: Auction, now: number): boolean {
  return offerStatus !== 'final' && now >= Date.parse(offerDueAt);
}

/** It knows no deadline for nominations that an operator has set. The server does, and refuses in time. */
export function cutOffAt({ rulebook, delivery }: Auction): number {
  return cutOffOf(readRulebook(rulebook), readDelivery(delivery));
}

/** Whether it waits for its office, though its winners could no longer nominate. */
export function isTooLate(auction: Auction, now: number): boolean {
  const { status, needsApproval, hold } = auction;
  const isWaiting = status === 'held' || (status === 'closed' && needsApproval);
  return isWaiting && (hold?.reason === 'too-late' || now >= cutOffAt(auction));
}

/** What an auction is waiting for its office to do, in a few words. */
export function dutyIn(auction: Auction, now: number): string | null {
  if (isTooLate(auction, now)) return '⚠ Too late for a result: cancel it';
  if (auction.status !== 'draft' && isOfferOverdue(auction, now)) return '⚠ The final offer is overdue';
  if (auction.status === 'held') return '⚠ Close it or extend it';
  return auction.status === 'closed' && auction.needsApproval ? '⚠ The result waits for approval' : null;
}
