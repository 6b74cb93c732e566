import type { rightRoutes } from '../../shared/api/routes/rights';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function rightHandlers(_context: Context): ApiHandlers<typeof rightRoutes> {
  return {};
}
