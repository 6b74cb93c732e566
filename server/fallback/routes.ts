import type { fallbackRoutes } from '../../shared/api/routes/fallback';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { enterFallback } from './enter';
import { listFallbackEntries } from './entries';
import { strikeFallbackEntry } from './strike';

export function fallbackHandlers(context: Context): ApiHandlers<typeof fallbackRoutes> {
  return {
    enterFallback: ({ caller, params, body }) => enterFallback(context, caller.user, params.auctionId, body),
    strikeFallbackEntry: ({ caller, params, body }) =>
      strikeFallbackEntry(context, caller.user, params, body.reason),
    listFallbackEntries: ({ caller, params, query }) =>
      listFallbackEntries(context.databases.general, caller.user, params.auctionId, query),
  };
}
