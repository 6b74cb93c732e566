import type { InvoiceHead } from '../api/invoices';
import { DAY_MS } from '../calendar/market-time';
import { money, type Money, sumMoney } from '../units/money';

/** The rules know only the due date. This is how long before it we call an invoice due. */
const DUE_WITHIN_DAYS = 7;

export const STANDING_LABELS = {
  overdue: 'Overdue',
  due: 'Due',
  open: 'Open',
  credit: 'Owed by the office',
  paid: 'Paid',
  'on-pro-forma': 'On its pro forma',
} as const;
export type Standing = keyof typeof STANDING_LABELS;

type Payable = Pick<InvoiceHead, 'open' | 'dueOn' | 'method'>;

const daysPastDue = ({ dueOn }: Payable, today: string): number =>
  (Date.parse(today) - Date.parse(dueOn)) / DAY_MS;

export function standingOf(invoice: Payable, today: string): Standing {
  const open = money(invoice.open);
  if (open.isZero()) return invoice.method === 'prepaid' ? 'on-pro-forma' : 'paid';
  if (open.isNegative()) return 'credit';
  const days = daysPastDue(invoice, today);
  if (days > 0) return 'overdue';
  return days >= -DUE_WITHIN_DAYS ? 'due' : 'open';
}

/** `null` unless it is overdue. */
export function daysOverdue(invoice: Payable, today: string): number | null {
  return standingOf(invoice, today) === 'overdue' ? daysPastDue(invoice, today) : null;
}

const AGE_BANDS = [
  [30, '1 to 30 days'],
  [60, '31 to 60 days'],
  [90, '61 to 90 days'],
  [Infinity, 'Over 90 days'],
] as const;

export function ageBand(invoice: Payable, today: string): string | null {
  const days = daysOverdue(invoice, today);
  return days === null ? null : (AGE_BANDS.find(([most]) => days <= most)?.[1] ?? null);
}

export function openTotal(invoices: readonly Payable[]): Money {
  return sumMoney(invoices.map(({ open }) => money(open)));
}

/** What is overdue in each band, the youngest first. */
export function ageing(invoices: readonly Payable[], today: string): { band: string; amount: Money }[] {
  const bands = invoices.map((invoice) => ageBand(invoice, today));
  return AGE_BANDS.map(([, band]) => ({
    band,
    amount: openTotal(invoices.filter((_, index) => bands[index] === band)),
  }));
}
