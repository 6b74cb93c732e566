import type { Border } from '../../../shared/api/borders';
import type {
  IntradayDay,
  IntradayDayQuery,
  IntradayRequest,
  IntradaySchedule,
  IntradayStanding,
} from '../../../shared/api/intraday';
import type { IntradayTerms } from '../../../shared/intraday/terms';
import { borderOf } from '../../../shared/rulebooks/border';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

/** All that the user may see of one day and direction. */
export interface Board {
  readonly day: IntradayDay;
  readonly requests: readonly IntradayRequest[];
  readonly schedules: readonly IntradaySchedule[];
  readonly standings: readonly IntradayStanding[];
}

export interface BoardProps {
  readonly board: Board;
  readonly border: Border;
  readonly terms: IntradayTerms;
  readonly onBack: () => void;
}

export function boardQuery({ call }: Connection, query: IntradayDayQuery): Query<Board> {
  const borderId = borderOf(query.direction);
  return {
    queryKey: ['intraday', query.direction, query.day],
    queryFn: async () => {
      const [day, requests, schedules, standings] = await Promise.all([
        call('getIntradayDay', { query }),
        allPages((page) => call('listIntradayRequests', { query: { ...query, ...page } })),
        allPages((page) => call('listIntradaySchedules', { query: { ...query, ...page } })),
        allPages((page) => call('listIntradayStandings', { borderId, query: page })),
      ]);
      return {
        day,
        requests: requests.flatMap((page) => page.requests),
        schedules: schedules.flatMap((page) => page.schedules),
        standings: standings.flatMap((page) => page.standings),
      };
    },
  };
}
