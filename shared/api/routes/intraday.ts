import type { RouteTable } from '../route';

export const intradayRoutes = {} as const satisfies RouteTable;
