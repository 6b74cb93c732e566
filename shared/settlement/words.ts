import { Temporal } from 'temporal-polyfill';
import type { InvoiceHead } from '../api/invoices';
import { directionLabel } from '../auction/title';
import { monthLabel } from '../calendar/market-time';
import { PURPOSE_LABELS } from './invoice';

/** `Mar 2027`, of `2027-03`. */
export function monthText(month: string): string {
  return monthLabel({ year: Number(month.slice(0, 4)), month: Number(month.slice(5, 7)) });
}

/** `18 Jan 2027`, of `2027-01-18`. */
export function dateText(day: string): string {
  return `${Number(day.slice(8))} ${monthText(day)}`;
}

export function lastDayOf(month: string): string {
  return `${month}-${Temporal.PlainYearMonth.from(month).daysInMonth}`;
}

export function periodText({ firstMonth, lastMonth }: Pick<InvoiceHead, 'firstMonth' | 'lastMonth'>): string {
  return [...new Set([firstMonth, lastMonth])].map(monthText).join(' to ');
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
