import type { auditRoutes } from '../../shared/api/routes/audit';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function auditHandlers(_context: Context): ApiHandlers<typeof auditRoutes> {
  return {};
}
