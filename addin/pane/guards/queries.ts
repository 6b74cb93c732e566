import type { ApiBidLimit } from '../../../shared/api/guards';
import type { PastPrices } from '../../../shared/guards/slips';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

export const BID_LIMITS = 'bid-limits';

export function limitsQuery({ call }: Connection): Query<ApiBidLimit[]> {
  return { queryKey: [BID_LIMITS], queryFn: async () => (await call('listBidLimits', {})).limits };
}

/** Under `auctions`, since the result of any other may change it. */
export function pastPricesQuery({ call }: Connection, auctionId: string): Query<PastPrices | null> {
  return {
    queryKey: ['auctions', 'past-prices', auctionId],
    queryFn: async () => (await call('getPastPrices', { auctionId })).past,
  };
}
