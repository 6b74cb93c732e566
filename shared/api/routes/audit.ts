import type { RouteTable } from '../route';

export const auditRoutes = {} as const satisfies RouteTable;
