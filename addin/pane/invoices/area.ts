import type { Area } from '../menu/area';
import { InvoicesScreens } from './InvoicesScreens';

export const invoicesArea: Area = {
  title: 'Invoices',
  detail: 'What is due or paid, and what each line is for',
  isFor: ({ role, company }) => company.kind === 'participant' || role !== 'administrator',
  Screens: InvoicesScreens,
};
