import type { invoiceRoutes } from '../../shared/api/routes/invoices';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { getInvoice, listInvoices } from './listing';
import { setOffAtIssue } from './set-off';

export function invoiceHandlers(context: Context): ApiHandlers<typeof invoiceRoutes> {
  const { general } = context.databases;
  return {
    listInvoices: ({ caller, query }) => listInvoices(general, caller.user, query),
    getInvoice: ({ caller, params }) => getInvoice(general, caller.user, params.invoiceId),
    // The libraries behind these two are loaded on first use, and so never slow a start.
    async getInvoicePdf({ caller, params }) {
      const invoice = await getInvoice(general, caller.user, params.invoiceId);
      return (await import('./pdf/invoice-pdf')).invoicePdf(
        invoice,
        await setOffAtIssue(general, invoice.id),
      );
    },
    exportInvoiceRegister: async ({ caller, query }) =>
      (await import('./register-file')).registerFile(context, caller.user, query.month),
  };
}
