import { billingResumptionSchema, restoreSchema } from '../restore';
import type { RouteTable } from '../route';

export const restoreRoutes = {
  getRestore: {
    method: 'GET',
    path: '/restore',
    summary: 'When the server was last restored from a backup, and what that still holds',
    token: 'required',
    reply: restoreSchema,
  },
  resumeGates: {
    method: 'POST',
    path: '/restore/resume-gates',
    summary: 'Let gates close by themselves again. Auctions whose gate has passed stay held',
    token: 'required',
    reply: restoreSchema,
  },
  resumeBilling: {
    method: 'POST',
    path: '/restore/resume-billing',
    summary: 'Let invoices be issued again, after the last numbers that were really issued',
    token: 'required',
    body: billingResumptionSchema,
    reply: restoreSchema,
  },
} as const satisfies RouteTable;
