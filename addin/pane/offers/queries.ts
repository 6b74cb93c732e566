import type { Auction } from '../../../shared/api/auctions';
import type { OfferableAuction } from '../../sheets/offers/layout';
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

/** Those auctions, with what is resold to each at this moment. */
export async function withResold(connection: Connection): Promise<OfferableAuction[]> {
  const auctions = await connection.cache.query(offerableQuery(connection));
  const pages = await allPages((query) => connection.call('listResoldCapacity', { query }));
  const resold = pages.flatMap((page) => page.auctions);
  return auctions.map((auction) => ({
    ...auction,
    resoldMw: resold.find(({ auctionId }) => auctionId === auction.id)?.resoldMw,
  }));
}
