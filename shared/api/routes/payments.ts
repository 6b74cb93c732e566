import {
  newAllocationSchema,
  newPaymentSchema,
  newRefundSchema,
  newReversalSchema,
  paymentPageSchema,
  paymentQuerySchema,
  paymentSchema,
} from '../payments';
import { datedRateSchema, ratePageSchema, rateQuerySchema } from '../rates';
import type { RouteTable } from '../route';

export const paymentRoutes = {
  bookPayment: {
    method: 'POST',
    path: '/payments',
    summary: 'Book money that the office has received for invoices, or paid out for credit notes',
    token: 'required',
    body: newPaymentSchema,
    reply: paymentSchema,
    status: 201,
  },
  listPayments: {
    method: 'GET',
    path: '/payments',
    summary: "List an office's payments, or a participant's own",
    token: 'required',
    query: paymentQuerySchema,
    reply: paymentPageSchema,
  },
  allocatePayment: {
    method: 'POST',
    path: '/payments/:paymentId/allocations',
    summary: 'Settle invoices with what is unallocated of a payment',
    token: 'required',
    body: newAllocationSchema,
    reply: paymentSchema,
  },
  refundPayment: {
    method: 'POST',
    path: '/payments/:paymentId/refunds',
    summary: 'Book that the office has paid back what is unallocated of a payment',
    token: 'required',
    body: newRefundSchema,
    reply: paymentSchema,
    status: 201,
  },
  reversePayment: {
    method: 'POST',
    path: '/payments/:paymentId/reverse',
    summary: 'Reverse a payment that was booked by mistake or has come back',
    token: 'required',
    body: newReversalSchema,
    reply: paymentSchema,
  },
  enterRate: {
    method: 'PUT',
    path: '/rates',
    summary: "Enter or correct one day's reference rate or exchange rate",
    token: 'required',
    body: datedRateSchema,
  },
  listRates: {
    method: 'GET',
    path: '/rates',
    summary: 'List the rates that the office has entered',
    token: 'required',
    query: rateQuerySchema,
    reply: ratePageSchema,
  },
} as const satisfies RouteTable;
