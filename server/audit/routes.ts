import type { auditRoutes } from '../../shared/api/routes/audit';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { listAuditEntries } from './listing';

export function auditHandlers({ databases }: Context): ApiHandlers<typeof auditRoutes> {
  return {
    listAuditEntries: ({ caller, query }) => listAuditEntries(databases.general, caller.user, query),
  };
}
