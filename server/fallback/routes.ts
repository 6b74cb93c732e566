import type { fallbackRoutes } from '../../shared/api/routes/fallback';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { enterFallback } from './enter';
import { listFallbackEntries } from './entries';

export function fallbackHandlers(context: Context): ApiHandlers<typeof fallbackRoutes> {
  return {
    enterFallback: ({ caller, params, body }) => enterFallback(context, caller.user, params.auctionId, body),
    listFallbackEntries: ({ caller, params, query }) =>
      listFallbackEntries(context.databases.general, caller.user, params.auctionId, query),
  };
}
