import type { participantRoutes } from '../../shared/api/routes/participants';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function participantHandlers(_context: Context): ApiHandlers<typeof participantRoutes> {
  return {};
}
