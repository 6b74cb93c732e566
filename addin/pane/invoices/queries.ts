import type { ApiInvoice, InvoiceHead } from '../../../shared/api/invoices';
import { lastDayOf } from '../../../shared/calendar/days';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

/** What was issued in a month or, without one, all that is not settled. */
export function registerQuery({ call }: Connection, month?: string): Query<InvoiceHead[]> {
  const filter = month ? { from: `${month}-01`, to: lastDayOf(month) } : { having: 'open-amount' as const };
  return {
    queryKey: ['finance', 'register', filter],
    queryFn: async () =>
      (await allPages((page) => call('listInvoices', { query: { ...filter, ...page } }))).flatMap(
        ({ invoices }) => invoices,
      ),
  };
}

export function invoiceQuery({ call }: Connection, invoiceId: string): Query<ApiInvoice> {
  return { queryKey: ['finance', 'invoice', invoiceId], queryFn: () => call('getInvoice', { invoiceId }) };
}
