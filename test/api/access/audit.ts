import type { auditRoutes } from '../../../shared/api/routes/audit';
import type { Rows } from './row';

export const auditRows: Rows<typeof auditRoutes> = {};
