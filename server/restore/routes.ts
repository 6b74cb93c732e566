import type { restoreRoutes } from '../../shared/api/routes/restore';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { describeRestore, resumeBilling, resumeGates } from './resume';

export function restoreHandlers(context: Context): ApiHandlers<typeof restoreRoutes> {
  const { general } = context.databases;
  return {
    getRestore: async ({ caller }) => describeRestore(general, caller.user, await context.clock.now(general)),
    resumeGates: ({ caller }) => resumeGates(context, caller.user),
    resumeBilling: ({ caller, body }) => resumeBilling(context, caller.user, body),
  };
}
