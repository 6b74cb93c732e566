import type { InvoiceHead } from '../../../shared/api/invoices';
import { monthText } from '../../../shared/calendar/wording';
import {
  REGISTER_COLUMNS,
  REGISTER_NOTE,
  REGISTER_TOTALS,
  type RegisterView,
} from '../../../shared/settlement/register';
import type { Register } from '../parts/registers';
import { fitted } from '../parts/text-width';
import { euroFact, sourceFact } from '../parts/title-block';

export const REGISTER_KEY = 'invoice-register ';

interface Listing extends RegisterView {
  /** Of issue. Without one, it lists all that are not settled. */
  readonly month: string | undefined;
  readonly now: number;
}

export function invoiceRegister(invoices: readonly InvoiceHead[], listing: Listing): Register {
  const { month, now } = listing;
  const rows = invoices.map((invoice) => REGISTER_COLUMNS.map(({ of }) => of(invoice, listing)));
  return fitted({
    name: month ? `Invoices ${monthText(month)}` : 'Open invoices',
    title: month ? `Invoices issued in ${monthText(month)}` : 'Invoices and credits that are not settled',
    facts: [
      // Where a pro forma is open and its final invoice is not, only what is open can be added up.
      ...Object.entries(REGISTER_TOTALS)
        .filter(([label]) => month ?? ['Open', 'Overdue'].includes(label))
        .map(([label, total]) => euroFact(label, ({ column }) => total(column))),
      sourceFact(now),
    ],
    note: month ? REGISTER_NOTE : 'A negative amount is owed by the office.',
    columns: REGISTER_COLUMNS.map(({ of: _of, ...column }) => column),
    rows,
    keyColumns: 2,
  });
}
