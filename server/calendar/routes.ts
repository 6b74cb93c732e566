import type { calendarRoutes } from '../../shared/api/routes/calendar';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { checkCalendar, saveCalendar } from './save';
import { getCalendar } from './year';

export function calendarHandlers(context: Context): ApiHandlers<typeof calendarRoutes> {
  return {
    getCalendar: ({ caller, params, query }) =>
      getCalendar(context, caller?.user, params.borderId, query.year),
    checkCalendar: ({ caller, params, body }) => checkCalendar(context, caller.user, params.borderId, body),
    saveCalendar: ({ caller, params, body }) => saveCalendar(context, caller.user, params.borderId, body),
  };
}
