import type { invoiceRoutes } from '../../shared/api/routes/invoices';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { getInvoice, listInvoices } from './listing';

export function invoiceHandlers({ databases: { general } }: Context): ApiHandlers<typeof invoiceRoutes> {
  return {
    listInvoices: ({ caller, query }) => listInvoices(general, caller.user, query),
    getInvoice: ({ caller, params }) => getInvoice(general, caller.user, params.invoiceId),
  };
}
