import { clockMoveSchema, clockSchema, demoAccountsSchema, demoStatementSchema } from '../demo';
import type { RouteTable } from '../route';

/** These exist only under `tieline demo`. */
export const demoRoutes = {
  getDemoAccounts: {
    method: 'GET',
    path: '/demo/accounts',
    summary: 'The accounts of the demo',
    token: 'none',
    reply: demoAccountsSchema,
  },
  getDemoStatement: {
    method: 'GET',
    path: '/demo/statement',
    summary: "A generated bank statement of the caller's company, for its finance user to reconcile or book",
    token: 'required',
    reply: demoStatementSchema,
  },
  moveDemoClock: {
    method: 'POST',
    path: '/demo/clock',
    summary: "Move the demo's clock on, as its operator. Replies once what became due is done",
    token: 'required',
    body: clockMoveSchema,
    reply: clockSchema,
  },
} as const satisfies RouteTable;
