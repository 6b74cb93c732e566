import type { ApiPayment } from '../../../shared/api/payments';
import { timeText } from '../../../shared/calendar/market-time';
import { paymentLabel } from '../../../shared/payments/wording';
import { money } from '../../../shared/units/money';
import { withThousands } from '../../../shared/units/quantities';
import type { Value } from '../parts/changes';
import { amountCell, TWO_DECIMALS } from '../parts/columns';
import type { Register } from '../parts/registers';
import { fitted } from '../parts/text-width';
import { euroFact, type Fact, sourceFact } from '../parts/title-block';

const [AMOUNT, UNALLOCATED, KIND] = ['Amount (EUR)', 'Unallocated (EUR)', 'Kind'];
const REVERSED = 'Reversed';

const settles = ({ invoices }: ApiPayment): string => invoices.map(({ number }) => number).join(', ');

function remark({ reversal, foreign }: ApiPayment): string {
  if (reversal) return reversal.reason;
  return foreign ? `${withThousands(foreign.amount)} ${foreign.currency} at ${foreign.rate}` : '';
}

const TOTALS: readonly Fact[] = [
  euroFact(
    'Net received',
    ({ column }) => `SUM(${column(AMOUNT)})-SUMIF(${column(KIND)},"${REVERSED}",${column(AMOUNT)})`,
  ),
  euroFact('Unallocated', ({ column }) => `SUM(${column(UNALLOCATED)})`),
];

export function paymentsRegister(payments: readonly ApiPayment[], isOffice: boolean, now: number): Register {
  const other = (payment: ApiPayment): string => (isOffice ? payment.company : payment.office).name;
  const cellsOf = (payment: ApiPayment): Value[] => [
    payment.valueOn,
    other(payment),
    payment.reference,
    amountCell(money(payment.amount)),
    amountCell(money(payment.unallocated)),
    payment.reversal ? REVERSED : paymentLabel(payment),
    settles(payment) || null,
    timeText(Date.parse(payment.bookedAt) - (Date.parse(payment.bookedAt) % 60_000)),
    remark(payment) || null,
  ];
  return fitted({
    name: 'Payments',
    title: 'Payments, as the office has booked them',
    facts: [...TOTALS, sourceFact(now)],
    note: 'An amount is negative where the office paid it. A reversed payment is not in the totals. Times are Central European.',
    columns: [
      { header: 'Value date', width: 136 },
      { header: isOffice ? 'Participant' : 'Office', width: 200 },
      { header: 'Reference', width: 140 },
      { header: AMOUNT, width: 130, numberFormat: TWO_DECIMALS },
      { header: UNALLOCATED, width: 156, numberFormat: TWO_DECIMALS },
      { header: KIND, width: 90 },
      { header: 'Settles', width: 140 },
      { header: 'Booked', width: 140 },
      { header: 'Remark', width: 200 },
    ],
    rows: payments.map(cellsOf),
    keyColumns: 4,
  });
}
