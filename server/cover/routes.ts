import type { coverRoutes } from '../../shared/api/routes/cover';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function coverHandlers(_context: Context): ApiHandlers<typeof coverRoutes> {
  return {};
}
