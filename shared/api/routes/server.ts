import { serverInfoSchema } from '../accounts';
import type { RouteTable } from '../route';

export const serverRoutes = {
  getServer: {
    method: 'GET',
    path: '/server',
    summary: "The server's time and versions",
    token: 'none',
    reply: serverInfoSchema,
  },
} as const satisfies RouteTable;
