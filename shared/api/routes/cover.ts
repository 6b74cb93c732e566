import type { RouteTable } from '../route';

export const coverRoutes = {} as const satisfies RouteTable;
