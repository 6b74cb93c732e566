import type { RouteTable } from '../route';

export const calendarRoutes = {} as const satisfies RouteTable;
