import { randomUUID } from 'node:crypto';
import type { billingRoutes } from '../../../shared/api/routes/billing';
import { issue } from '../../support/invoices';
import type { Rows } from './row';

export const billingRows: Rows<typeof billingRoutes> = {
  previewBilling: { allowed: ['officeFinance'] },
  runBilling: { allowed: ['officeFinance'] },
  correctInvoice: {
    allowed: ['officeFinance'],
    request: async (market) => ({
      invoiceId: (await issue(market)).id,
      body: { idempotencyKey: randomUUID(), reason: 'Billed in error' },
    }),
  },
};
