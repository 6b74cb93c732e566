import type { auditRoutes } from '../../../shared/api/routes/audit';
import { PARTICIPANTS, type Rows } from './row';

export const auditRows: Rows<typeof auditRoutes> = {
  listAuditEntries: { allowed: ['operator', 'auditor', 'otherOperator', ...PARTICIPANTS] },
};
