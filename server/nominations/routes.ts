import type { nominationRoutes } from '../../shared/api/routes/nominations';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function nominationHandlers(_context: Context): ApiHandlers<typeof nominationRoutes> {
  return {};
}
