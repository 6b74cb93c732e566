import {
  rightMovementPageSchema,
  rightMovementQuerySchema,
  rightPageSchema,
  rightPaymentSchema,
  rightQuerySchema,
} from '../rights';
import type { RouteTable } from '../route';

export const rightRoutes = {
  listRights: {
    method: 'GET',
    path: '/rights',
    summary: "List a participant's own rights, or those on an office's borders",
    token: 'required',
    query: rightQuerySchema,
    reply: rightPageSchema,
  },
  listRightMovements: {
    method: 'GET',
    path: '/right-movements',
    summary: 'List the movements of those rights. A right holds their sum',
    token: 'required',
    query: rightMovementQuerySchema,
    reply: rightMovementPageSchema,
  },
  markRightsPaid: {
    method: 'POST',
    path: '/right-payments',
    summary: 'Mark won rights that have no invoice here as paid for, whole or through a month',
    token: 'required',
    body: rightPaymentSchema,
  },
} as const satisfies RouteTable;
