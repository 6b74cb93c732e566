import type { Area } from '../menu/area';
import { BillingScreen } from './BillingScreen';

export const billingArea: Area = {
  title: 'Billing',
  detail: 'See what is due, and issue the invoices and credits',
  isFor: ({ role, company }) => company.kind === 'office' && role === 'finance',
  Screens: BillingScreen,
};
