import {
  borderChangeSchema,
  borderPageSchema,
  borderSchema,
  newBorderSchema,
  officePageSchema,
} from '../borders';
import { pageQuerySchema } from '../fields';
import type { RouteTable } from '../route';

export const borderRoutes = {
  listOffices: {
    method: 'GET',
    path: '/offices',
    summary: 'List the auction offices on this server',
    token: 'none',
    query: pageQuerySchema,
    reply: officePageSchema,
  },
  listBorders: {
    method: 'GET',
    path: '/borders',
    summary: 'List borders',
    token: 'optional',
    query: pageQuerySchema,
    reply: borderPageSchema,
  },
  createBorder: {
    method: 'POST',
    path: '/borders',
    summary: 'Set a border up',
    token: 'required',
    body: newBorderSchema,
    reply: borderSchema,
    status: 201,
  },
  changeBorder: {
    method: 'PUT',
    path: '/borders/:borderId',
    summary:
      "Change a border's partner, its areas' EIC codes, or whether its daily auctions are created. What is left out stays",
    token: 'required',
    body: borderChangeSchema,
    reply: borderSchema,
  },
  removeBorder: {
    method: 'DELETE',
    path: '/borders/:borderId',
    summary: 'Remove a border that has no auctions and no participants',
    token: 'required',
  },
} as const satisfies RouteTable;
