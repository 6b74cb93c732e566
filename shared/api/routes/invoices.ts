import { invoicePageSchema, invoiceQuerySchema, invoiceSchema } from '../invoices';
import type { RouteTable } from '../route';

export const invoiceRoutes = {
  listInvoices: {
    method: 'GET',
    path: '/invoices',
    summary: 'List the invoices and credit notes that a participant has received, or an office has issued',
    token: 'required',
    query: invoiceQuerySchema,
    reply: invoicePageSchema,
  },
  getInvoice: {
    method: 'GET',
    path: '/invoices/:invoiceId',
    summary: 'Read one, with its lines and what has settled it',
    token: 'required',
    reply: invoiceSchema,
  },
} as const satisfies RouteTable;
