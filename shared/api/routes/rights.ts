import type { RouteTable } from '../route';

export const rightRoutes = {} as const satisfies RouteTable;
