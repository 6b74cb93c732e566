import type { intradayRoutes } from '../../shared/api/routes/intraday';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function intradayHandlers(_context: Context): ApiHandlers<typeof intradayRoutes> {
  return {};
}
