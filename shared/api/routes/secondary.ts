import type { RouteTable } from '../route';

export const secondaryRoutes = {} as const satisfies RouteTable;
