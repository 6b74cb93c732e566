import type { noticeRoutes } from '../../shared/api/routes/notices';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function noticeHandlers(_context: Context): ApiHandlers<typeof noticeRoutes> {
  return {};
}
