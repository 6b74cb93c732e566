import { randomUUID } from 'node:crypto';
import type { paymentRoutes } from '../../../shared/api/routes/payments';
import { issue } from '../../support/invoices';
import { pay, paymentOf } from '../../support/payments';
import { LEDGER_READERS } from './rights';
import type { Rows, Who } from './row';

const FINANCE: readonly Who[] = ['officeFinance'];
const OFFICE_READERS: readonly Who[] = ['operator', 'auditor', 'officeFinance', 'otherOperator'];

export const paymentRows: Rows<typeof paymentRoutes> = {
  bookPayment: { allowed: FINANCE, request: (market) => ({ body: paymentOf(market, '1.00') }) },
  listPayments: { allowed: LEDGER_READERS },
  allocatePayment: {
    allowed: FINANCE,
    request: async (market) => ({
      paymentId: (await pay(market, '1.00')).id,
      body: { unallocated: '1.00', invoices: [{ invoiceId: (await issue(market)).id }] },
    }),
  },
  refundPayment: {
    allowed: FINANCE,
    request: async (market) => ({
      paymentId: (await pay(market, '1.00')).id,
      body: { idempotencyKey: randomUUID(), amount: '1.00', valueOn: '2027-01-11', reference: 'Back' },
    }),
  },
  reversePayment: {
    allowed: FINANCE,
    request: async (market) => ({ paymentId: (await pay(market, '1.00')).id, body: { reason: 'A mistake' } }),
  },
  enterRate: {
    allowed: FINANCE,
    request: () => ({ body: { series: 'oenb-base', day: '2027-01-01', value: '0.38' } }),
  },
  listRates: { allowed: OFFICE_READERS },
};
