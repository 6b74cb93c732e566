import type { ApiPayment } from '../../../shared/api/payments';
import { timeLabel, timeText } from '../../../shared/calendar/market-time';
import { paymentLabel } from '../../../shared/payments/wording';
import { money } from '../../../shared/units/money';
import { withThousands } from '../../../shared/units/quantities';
import type { Value } from '../parts/changes';
import { amountCell, TWO_DECIMALS } from '../parts/columns';
import type { Register } from '../parts/registers';
import { textWidth } from '../parts/text-width';
import type { Fact } from '../parts/title-block';

const [AMOUNT, UNALLOCATED, KIND] = ['Amount (EUR)', 'Unallocated (EUR)', 'Kind'];
const REVERSED = 'Reversed';
const numberFormat = '#,##0.00 "EUR"';

const settles = ({ invoices }: ApiPayment): string => invoices.map(({ number }) => number).join(', ');

function remark({ reversal, foreign }: ApiPayment): string {
  if (reversal) return reversal.reason;
  return foreign ? `${withThousands(foreign.amount)} ${foreign.currency} at ${foreign.rate}` : '';
}

const TOTALS: readonly Fact[] = [
  {
    label: 'Net received',
    text: '',
    calculated: {
      formula: ({ column }) =>
        `SUM(${column(AMOUNT)})-SUMIF(${column(KIND)},"${REVERSED}",${column(AMOUNT)})`,
      numberFormat,
    },
  },
  {
    label: 'Unallocated',
    text: '',
    calculated: { formula: ({ column }) => `SUM(${column(UNALLOCATED)})`, numberFormat },
  },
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
  return {
    name: 'Payments',
    title: 'Payments, as the office has booked them',
    facts: [...TOTALS, { label: 'From the server on', text: timeLabel(now, 'second') }],
    note: 'An amount is negative where the office paid it. A reversed payment is not in the totals. Times are Central European.',
    columns: [
      { header: 'Value date', width: 136 },
      { header: isOffice ? 'Participant' : 'Office', width: textWidth(payments.map(other), 200) },
      {
        header: 'Reference',
        width: textWidth(
          payments.map(({ reference }) => reference),
          140,
        ),
      },
      { header: AMOUNT, width: 130, numberFormat: TWO_DECIMALS },
      { header: UNALLOCATED, width: 156, numberFormat: TWO_DECIMALS },
      { header: KIND, width: 90 },
      { header: 'Settles', width: textWidth(payments.map(settles), 140) },
      { header: 'Booked', width: 140 },
      { header: 'Remark', width: textWidth(payments.map(remark), 200) },
    ],
    rows: payments.map(cellsOf),
    keyColumns: 4,
  };
}
