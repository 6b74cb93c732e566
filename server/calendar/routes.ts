import type { calendarRoutes } from '../../shared/api/routes/calendar';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';

export function calendarHandlers(_context: Context): ApiHandlers<typeof calendarRoutes> {
  return {};
}
