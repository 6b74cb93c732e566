import { auditPageSchema, auditQuerySchema } from '../audit';
import type { RouteTable } from '../route';

export const auditRoutes = {
  listAuditEntries: {
    method: 'GET',
    path: '/audit-entries',
    summary: 'List the entries of the audit log that you may see, latest first',
    token: 'required',
    query: auditQuerySchema,
    reply: auditPageSchema,
  },
} as const satisfies RouteTable;
