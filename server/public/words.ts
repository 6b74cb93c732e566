import type { Auction, AuctionStatus } from '../../shared/api/auctions';
import { timeLabel } from '../../shared/calendar/market-time';
import { mwSpan } from '../../shared/wording';

const STATUSES: Record<AuctionStatus, string> = {
  draft: 'Draft',
  announced: 'Not yet open',
  open: 'Open for bids',
  held: 'Held at its gate',
  closed: 'Awaiting its result',
  cleared: 'Final',
  cancelled: 'Cancelled',
};

export function statusText({ status, isProvisional }: Auction): string {
  return isProvisional ? 'Provisional' : STATUSES[status];
}

export function isPostponed({ status, reason }: Auction): boolean {
  return reason !== null && status !== 'cancelled';
}

export function when(instant: string): string {
  return timeLabel(Date.parse(instant));
}

export function offerText({ offerStatus, offeredMw }: Auction): string {
  return offerStatus === 'none' ? 'Not yet published' : `${mwSpan(offeredMw)}, ${offerStatus}`;
}

/** The plain mean of a day's hourly prices, to the nearest cent. */
export function meanCents(pricesCents: readonly number[]): number {
  return Math.round(pricesCents.reduce((sum, cents) => sum + cents, 0) / pricesCents.length);
}
