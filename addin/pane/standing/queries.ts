import type { Auction } from '../../../shared/api/auctions';
import type { StandingEntry, StandingLadder } from '../../../shared/api/guards';
import { kindTitle, type AuctionKind } from '../../../shared/guards/standing';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

export const STANDING = 'standing-ladders';

export function standingListQuery({ call }: Connection): Query<StandingEntry[]> {
  return {
    queryKey: [STANDING, 'list'],
    queryFn: async () =>
      (await allPages((query) => call('listStandingLadders', { query })))
        .flatMap((page) => page.ladders)
        .sort((first, second) => kindTitle(first).localeCompare(kindTitle(second))),
  };
}

export function standingQuery({ call }: Connection, standingId: string): Query<StandingLadder> {
  return { queryKey: [STANDING, standingId], queryFn: () => call('getStandingLadder', { standingId }) };
}

/** The open auctions of this kind in which the company has never had a ladder. */
export function openWithoutLadderQuery(
  { call }: Connection,
  { direction, horizon, product }: AuctionKind,
): Query<Auction[]> {
  return {
    queryKey: ['auctions', 'without-ladder', direction, horizon, product],
    queryFn: async () =>
      (await allPages((page) => call('listAuctions', { query: { ...page, direction, horizon, product } })))
        .flatMap((page) => page.auctions)
        .filter(({ status, ownLadder }) => status === 'open' && ownLadder === null),
  };
}
