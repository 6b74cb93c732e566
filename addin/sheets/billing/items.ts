import type { BillingItem } from '../../../shared/api/billing';
import { directionLabel } from '../../../shared/auction/title';
import { monthsLabel } from '../../../shared/calendar/wording';
import { KIND_LABELS, PURPOSE_LABELS } from '../../../shared/settlement/invoice';
import { METHOD_LABELS } from '../../../shared/settlement/words';
import { money } from '../../../shared/units/money';
import type { Value } from '../parts/changes';
import { amountCell, TWO_DECIMALS } from '../parts/columns';
import type { Register } from '../parts/registers';
import { fitted } from '../parts/text-width';
import { euroFact, sourceFact } from '../parts/title-block';

export type ListedItem = BillingItem & { readonly number?: string };

const TOTAL = 'Total (EUR)';

const figure = (amount: string | null): Value => (amount === null ? null : amountCell(money(amount)));

function cellsOf(item: ListedItem): Value[] {
  return [
    item.company.name,
    item.stopped ? 'Stopped' : (item.number ?? 'Ready'),
    KIND_LABELS[item.kind],
    `${PURPOSE_LABELS[item.purpose]}, ${directionLabel(item.direction)}`,
    monthsLabel(item.firstMonth, item.lastMonth),
    figure(item.net),
    figure(item.vat),
    figure(item.gross),
    item.dueOn,
    METHOD_LABELS[item.method],
    item.stopped ?? item.subject,
  ];
}

/** What a run would issue or, with `isRun`, what it has. What is stopped comes first. */
export function billingRegister(
  items: readonly ListedItem[],
  { isRun, now }: { isRun: boolean; now: number },
): Register {
  const rows = [...items.filter(({ stopped }) => stopped), ...items.filter(({ stopped }) => !stopped)].map(
    cellsOf,
  );
  return fitted({
    name: isRun ? 'Billing run' : 'Billing preview',
    title: isRun ? 'What the last billing run issued' : 'What a billing run would issue',
    facts: [euroFact('Total, with VAT', ({ column }) => `SUM(${column(TOTAL)})`), sourceFact(now)],
    note: 'A negative amount is owed by the office. What is stopped is not in the total.',
    columns: [
      { header: 'Participant', width: 180 },
      { header: isRun ? 'Number' : 'Status', width: 150 },
      { header: 'Document', width: 110 },
      { header: 'For', width: 110 },
      { header: 'Delivery', width: 100 },
      ...['Net (EUR)', 'VAT (EUR)', TOTAL].map((header) => ({
        header,
        width: 116,
        numberFormat: TWO_DECIMALS,
      })),
      { header: 'Due', width: 104 },
      { header: 'Method', width: 116 },
      { header: 'Auction, or why it is stopped', width: 240 },
    ],
    rows,
    keyColumns: 5,
  });
}
