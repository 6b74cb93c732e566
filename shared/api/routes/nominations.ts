import type { RouteTable } from '../route';

export const nominationRoutes = {} as const satisfies RouteTable;
