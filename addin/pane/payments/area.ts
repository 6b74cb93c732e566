import type { Area } from '../menu/area';
import { PaymentsScreens } from './PaymentsScreens';

export const paymentsArea: Area = {
  title: 'Payments',
  detail: 'Money in and out, and bank accounts',
  isFor: ({ role, company }) => role === 'finance' || (company.kind === 'office' && role === 'auditor'),
  Screens: PaymentsScreens,
};
