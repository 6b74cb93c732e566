import type { Auction } from '../../../shared/api/auctions';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

/** The office's auctions whose bids are still sealed, the one whose offer is due first leading. */
export function offerableQuery({ call }: Connection): Query<Auction[]> {
  return {
    queryKey: ['auctions', 'offerable'],
    queryFn: async () =>
      (await allPages((query) => call('listAuctions', { query })))
        .flatMap(({ auctions }) => auctions)
        .filter(({ isOwn, status }) => isOwn && status !== 'closed')
        .sort((first, second) => first.offerDueAt.localeCompare(second.offerDueAt)),
  };
}
