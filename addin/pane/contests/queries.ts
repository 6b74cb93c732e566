import type { Contest } from '../../../shared/api/contests';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

export function contestsQuery({ call }: Connection, auctionId: string): Query<Contest[]> {
  return {
    queryKey: ['contests', auctionId],
    queryFn: async () =>
      (await allPages((query) => call('listContests', { auctionId, query }))).flatMap(
        ({ contests }) => contests,
      ),
  };
}
