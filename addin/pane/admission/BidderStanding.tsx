import type { ReactElement } from 'react';
import type { Auction } from '../../../shared/api/auctions';
import type { Bid } from '../../../shared/auction/bid';

export interface PlannedLadder {
  readonly auction: Auction;
  readonly bids: readonly Bid[];
}

/** Before submitting: whether the company may bid in these auctions, and what these ladders leave of its cover. */
export function BidderStanding(_props: { readonly ladders: readonly PlannedLadder[] }): ReactElement | null {
  return null;
}
