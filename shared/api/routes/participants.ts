import type { RouteTable } from '../route';

export const participantRoutes = {} as const satisfies RouteTable;
