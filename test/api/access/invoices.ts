import type { invoiceRoutes } from '../../../shared/api/routes/invoices';
import { issue } from '../../support/invoices';
import { LEDGER_READERS } from './rights';
import type { Rows, Who } from './row';

/** Of an invoice from the first office to company A. */
export const INVOICE_READERS: readonly Who[] = [
  'operator',
  'auditor',
  'officeFinance',
  'trader',
  'colleague',
  'finance',
  'administrator',
];

export const invoiceRows: Rows<typeof invoiceRoutes> = {
  listInvoices: { allowed: LEDGER_READERS },
  exportInvoiceRegister: { allowed: LEDGER_READERS, request: () => ({ query: { month: '2027-01' } }) },
  getInvoicePdf: {
    allowed: INVOICE_READERS,
    request: async (market) => ({ invoiceId: (await issue(market)).id }),
  },
  getInvoice: {
    allowed: INVOICE_READERS,
    request: async (market) => ({ invoiceId: (await issue(market)).id }),
  },
};
