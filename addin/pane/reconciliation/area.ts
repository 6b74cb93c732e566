import type { Area } from '../menu/area';
import { ReconciliationScreens } from './ReconciliationScreens';

export const reconciliationArea: Area = {
  title: 'Reconciliation',
  detail: 'A month’s invoices against your rights and your bank statement',
  isFor: ({ role, company }) => company.kind === 'participant' && role === 'finance',
  Screens: ReconciliationScreens,
};
