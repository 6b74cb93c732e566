import type { spreadRoutes } from '../../shared/api/routes/spreads';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { enterSpreads, getSpreads, setCap } from './enter';
import { listUnusedRights } from './unused';

export function spreadHandlers(context: Context): ApiHandlers<typeof spreadRoutes> {
  const { general } = context.databases;
  return {
    getSpreads: ({ caller, query }) => getSpreads(general, caller.user, query),
    enterSpreads: ({ caller, body }) => enterSpreads(context, caller.user, body),
    setCompensationCap: ({ caller, body }) => setCap(context, caller.user, body),
    listUnusedRights: ({ caller, query }) => listUnusedRights(general, caller.user, query),
  };
}
