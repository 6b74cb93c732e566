import * as z from 'zod';
import type { RouteTable } from '../route';

export const downloadRoutes = {
  download: {
    method: 'GET',
    path: '/downloads',
    summary: 'Fetch the file behind a link that was asked for with `Prefer: link`',
    token: 'none',
    // In the query, which is never logged.
    query: z.object({ code: z.string().max(100) }),
    file: '*/*',
  },
} as const satisfies RouteTable;
