import { billingOutcomeSchema, billingPreviewSchema, correctionSchema } from '../billing';
import { pageQuerySchema } from '../fields';
import { invoiceSchema } from '../invoices';
import type { RouteTable } from '../route';

export const billingRoutes = {
  previewBilling: {
    method: 'GET',
    path: '/billing/preview',
    summary: 'What a billing run would issue now, and what is stopped. It changes nothing',
    token: 'required',
    isSlow: true,
    query: pageQuerySchema,
    reply: billingPreviewSchema,
  },
  runBilling: {
    method: 'POST',
    path: '/billing/runs',
    summary: 'Issue every invoice and credit that is due. Nothing is ever issued twice',
    token: 'required',
    isSlow: true,
    reply: billingOutcomeSchema,
  },
  correctInvoice: {
    method: 'POST',
    path: '/invoices/:invoiceId/corrections',
    summary: 'Credit an invoice, wholly or in part. It answers with the credit note',
    token: 'required',
    body: correctionSchema,
    reply: invoiceSchema,
    status: 201,
  },
} as const satisfies RouteTable;
