import type { RouteTable } from '../route';

export const noticeRoutes = {} as const satisfies RouteTable;
