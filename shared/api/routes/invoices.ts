import { booksMonthSchema } from '../books';
import { MEDIA_TYPES } from '../files';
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
  getInvoicePdf: {
    method: 'GET',
    path: '/invoices/:invoiceId/pdf',
    summary: 'The document, as it was issued',
    token: 'required',
    file: MEDIA_TYPES.pdf,
  },
  exportInvoiceRegister: {
    method: 'GET',
    path: '/invoice-register.xlsx',
    summary: 'All that were issued in a month, as a workbook with live totals',
    token: 'required',
    query: booksMonthSchema,
    file: MEDIA_TYPES.xlsx,
  },
} as const satisfies RouteTable;
