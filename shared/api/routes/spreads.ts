import type { RouteTable } from '../route';
import {
  capSchema,
  directedMonthSchema,
  newCapSchema,
  newSpreadsSchema,
  spreadMonthSchema,
  unusedPageSchema,
  unusedQuerySchema,
} from '../spreads';

export const spreadRoutes = {
  getSpreads: {
    method: 'GET',
    path: '/day-ahead-spreads',
    summary: "A month's day-ahead spreads as they are entered, and the year's cap on compensation",
    token: 'required',
    query: directedMonthSchema,
    reply: spreadMonthSchema,
  },
  enterSpreads: {
    method: 'PUT',
    path: '/day-ahead-spreads',
    summary: 'Enter day-ahead spreads by hour. The opposite direction gets their negatives',
    token: 'required',
    body: newSpreadsSchema,
    reply: spreadMonthSchema,
  },
  setCompensationCap: {
    method: 'PUT',
    path: '/compensation-cap',
    summary: "Set a border's cap on a year's compensation. It is never below the congestion income",
    token: 'required',
    body: newCapSchema,
    reply: capSchema,
  },
  listUnusedRights: {
    method: 'GET',
    path: '/unused-rights',
    summary: 'The hours of long-term rights that were not nominated, and what each is paid',
    token: 'required',
    query: unusedQuerySchema,
    reply: unusedPageSchema,
  },
} as const satisfies RouteTable;
