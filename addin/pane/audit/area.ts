import type { Area } from '../menu/area';
import { AuditScreen } from './AuditScreen';

export const auditArea: Area = {
  title: 'Audit log',
  detail: 'Who did what, and when',
  isFor: ({ role, company }) => company.kind === 'participant' || role === 'operator' || role === 'auditor',
  Screens: AuditScreen,
};
