import type { RouteTable } from '../route';

export const curtailmentRoutes = {} as const satisfies RouteTable;
