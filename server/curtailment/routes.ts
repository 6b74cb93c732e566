import type { curtailmentRoutes } from '../../shared/api/routes/curtailment';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function curtailmentHandlers(_context: Context): ApiHandlers<typeof curtailmentRoutes> {
  return {};
}
