import type { RouteTable } from '../route';

export const borderRoutes = {} as const satisfies RouteTable;
