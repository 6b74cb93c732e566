import type { contestRoutes } from '../../shared/api/routes/contests';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { answerContest, contestResult, listContests } from './contests';

export function contestHandlers(context: Context): ApiHandlers<typeof contestRoutes> {
  return {
    contestResult: ({ caller, params, body }) => contestResult(context, caller.user, params.auctionId, body),
    listContests: ({ caller, params, query }) =>
      listContests(context.databases.general, caller.user, params.auctionId, query),
    answerContest: ({ caller, params, body }) => answerContest(context, caller.user, params, body),
  };
}
