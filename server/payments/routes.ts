import type { paymentRoutes } from '../../shared/api/routes/payments';
import type { ApiHandlers } from '../handlers';
import { keepBooks } from '../journal/bookkeeping';
import type { Context } from '../platform/context';
import { enterRate, listRates } from '../rates/rates';
import { allocatePayment, refundPayment, reversePayment } from './amend';
import { recordPayment } from './book';
import { listPayments } from './listing';

export function paymentHandlers(context: Context): ApiHandlers<typeof paymentRoutes> {
  const { general } = context.databases;
  return {
    bookPayment: ({ caller, body }) => keepBooks(context, caller.user, (books) => recordPayment(books, body)),
    listPayments: ({ caller, query }) => listPayments(general, caller.user, query),
    allocatePayment: ({ caller, params, body }) =>
      keepBooks(context, caller.user, (books) => allocatePayment(books, params.paymentId, body)),
    refundPayment: ({ caller, params, body }) =>
      keepBooks(context, caller.user, (books) => refundPayment(books, params.paymentId, body)),
    reversePayment: ({ caller, params, body }) =>
      keepBooks(context, caller.user, (books) => reversePayment(books, params.paymentId, body.reason)),
    enterRate: ({ caller, body }) => enterRate(context, caller.user, body),
    listRates: ({ caller, query }) => listRates(general, caller.user, query),
  };
}
