import type { rightRoutes } from '../../shared/api/routes/rights';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { listRightMovements, listRights } from './listing';
import { markRightsPaid } from './payments';

export function rightHandlers(context: Context): ApiHandlers<typeof rightRoutes> {
  const { general } = context.databases;
  return {
    listRights: ({ caller, query }) => listRights(general, caller.user, query),
    listRightMovements: ({ caller, query }) => listRightMovements(general, caller.user, query),
    markRightsPaid: ({ caller, body }) => markRightsPaid(context, caller.user, body),
  };
}
