import type { InvoiceHead, InvoiceLine } from '../api/invoices';
import { directionLabel } from '../auction/title';
import { clockLabel, marketDay } from '../calendar/market-time';
import { dateText, monthText, monthsLabel } from '../calendar/wording';
import { PURPOSE_LABELS } from './invoice';

export function periodText({ firstMonth, lastMonth }: Pick<InvoiceHead, 'firstMonth' | 'lastMonth'>): string {
  return monthsLabel(firstMonth, lastMonth);
}

/** `1 Mar 2027 to 31 Mar 2027`, or `31 Oct 2027 02:00 CEST to 02:00 CET` for a line that covers part of a day. */
export function deliveryText({ from, to, month }: Pick<InvoiceLine, 'from' | 'to' | 'month'>): string | null {
  if (!from || !to) return month && monthText(month);
  const [start, end] = [Date.parse(from), Date.parse(to)];
  const day = (instant: number): string => dateText(marketDay(instant).toString());
  if ([start, end].every((instant) => clockLabel(instant).startsWith('00:00'))) {
    return [...new Set([day(start), day(end - 1)])].join(' to ');
  }
  const lastDay = day(end) === day(start) ? '' : `${day(end)} `;
  return `${day(start)} ${clockLabel(start)} to ${lastDay}${clockLabel(end)}`;
}

/** `Monthly capacity, CZ → AT`. */
export function subjectText({ purpose, direction }: Pick<InvoiceHead, 'purpose' | 'direction'>): string {
  return `${PURPOSE_LABELS[purpose]}, ${directionLabel(direction)}`;
}

/** An IBAN or a creditor reference as it is printed. */
export function inFours(code: string): string {
  return code.replace(/.{4}(?=.)/g, '$& ');
}

export const METHOD_LABELS: Readonly<Record<InvoiceHead['method'], string>> = {
  transfer: 'Bank transfer',
  'direct-debit': 'Direct debit',
  deposit: 'From the deposit',
  netting: 'Netting',
  prepaid: 'On the pro forma',
};
