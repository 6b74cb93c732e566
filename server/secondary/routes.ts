import type { secondaryRoutes } from '../../shared/api/routes/secondary';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function secondaryHandlers(_context: Context): ApiHandlers<typeof secondaryRoutes> {
  return {};
}
