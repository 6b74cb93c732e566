import type { borderRoutes } from '../../shared/api/routes/borders';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function borderHandlers(_context: Context): ApiHandlers<typeof borderRoutes> {
  return {};
}
