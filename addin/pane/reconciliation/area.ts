import type { Area } from '../menu/area';
import { ReconciliationScreens } from './ReconciliationScreens';

export const reconciliationArea: Area = {
  title: 'Reconciliation',
  detail: 'Invoices against your rights and your bank',
  isFor: ({ role, company }) => company.kind === 'participant' && role === 'finance',
  Screens: ReconciliationScreens,
};
