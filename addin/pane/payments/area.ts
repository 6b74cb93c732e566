import type { Area } from '../menu/area';
import { PaymentsScreens } from './PaymentsScreens';

export const paymentsArea: Area = {
  title: 'Payments',
  detail: 'Money in and out, and bank accounts',
  isFor: ({ role, company }) => company.kind === 'participant' || role !== 'administrator',
  Screens: PaymentsScreens,
};
