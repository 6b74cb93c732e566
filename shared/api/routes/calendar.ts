import {
  calendarEntriesSchema,
  calendarOutcomesSchema,
  calendarQuerySchema,
  calendarSchema,
} from '../calendar';
import type { RouteTable } from '../route';

export const calendarRoutes = {
  getCalendar: {
    method: 'GET',
    path: '/borders/:borderId/calendar',
    summary: "A border's yearly, quarterly and monthly auctions for one year",
    token: 'optional',
    query: calendarQuerySchema,
    reply: calendarSchema,
  },
  checkCalendar: {
    method: 'POST',
    path: '/borders/:borderId/calendar/check',
    summary: 'Answer as saving the calendar would, and change nothing',
    token: 'required',
    body: calendarEntriesSchema,
    reply: calendarOutcomesSchema,
  },
  saveCalendar: {
    method: 'PUT',
    path: '/borders/:borderId/calendar',
    summary: 'Announce auctions, or change those that have not opened: all of them or none',
    token: 'required',
    body: calendarEntriesSchema,
    reply: calendarOutcomesSchema,
  },
} as const satisfies RouteTable;
