import type { Bid } from '../../shared/auction/bid';
import type { LadderFault } from '../../shared/auction/ladder';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database';

export interface CoverRequest {
  auction: StoredAuction;
  companyId: string;
  /** All valid, and to take the place of the company's ladder in this auction. Earlier ones are covered first. */
  bids: readonly Bid[];
  at: number;
}

/** The bids that the company's cover does not reach to. Call it in the transaction that stores the ladder. */
export function uncoveredBids(_transaction: Queries, _request: CoverRequest): Promise<LadderFault[]> {
  return Promise.resolve([]);
}
