import { money, type Money, sumMoney } from '../units/money';
import type { AccountName } from './accounts';

/** A `statement` is what the office owes where the rules have the holder send an invoice of its own for it. */
export const INVOICE_KINDS = ['invoice', 'pro-forma', 'credit-note', 'statement'] as const;
export type InvoiceKind = (typeof INVOICE_KINDS)[number];

export const KIND_LABELS: Readonly<Record<InvoiceKind, string>> = {
  invoice: 'Invoice',
  'pro-forma': 'Pro forma invoice',
  'credit-note': 'Credit note',
  statement: 'Credit statement',
};

export const PURPOSE_LABELS = {
  yearly: 'Yearly capacity',
  quarterly: 'Quarterly capacity',
  monthly: 'Monthly capacity',
  daily: 'Daily capacity',
  capacity: 'Capacity',
  resale: 'Resale',
  unused: 'Rights not nominated',
  curtailment: 'Curtailment',
  cancellation: 'Cancelled auction',
  forfeit: 'Rights taken back',
  correction: 'Correction',
  interest: 'Interest',
  damages: 'Damages',
} as const;
export type Purpose = keyof typeof PURPOSE_LABELS;
export const PURPOSES = Object.keys(PURPOSE_LABELS) as [Purpose, ...Purpose[]];

/** How it is to be settled. `netting` is against a later invoice, and `prepaid` follows a pro forma. */
export const METHODS = ['transfer', 'direct-debit', 'deposit', 'netting', 'prepaid'] as const;
export type Method = (typeof METHODS)[number];

/** Each kind of line, with the account that it is booked to. */
export const LINE_ACCOUNTS = {
  capacity: 'congestion-income',
  cancellation: 'congestion-income',
  forfeit: 'congestion-income',
  correction: 'congestion-income',
  curtailment: 'compensation',
  resale: 'resales',
  interest: 'interest',
  damages: 'damages',
} as const satisfies Record<string, AccountName>;
export type LineKind = keyof typeof LINE_ACCOUNTS;
export const LINE_KINDS = Object.keys(LINE_ACCOUNTS) as [LineKind, ...LineKind[]];

/** `MW` is for a price that is per MW and period. An `item` is a sum that its text explains. */
export const UNITS = ['MWh', 'MW', 'item'] as const;

interface Priced {
  readonly quantity: number;
  readonly price: string;
}

export function lineAmount({ quantity, price }: Priced): Money {
  return money(price).times(quantity);
}

export interface Totals {
  readonly net: Money;
  readonly vat: Money;
  readonly gross: Money;
}

/** Rounded half up. A credit rounds as the same charge would. */
export function vatOn(net: Money, vatPercent: string): Money {
  return net.times(vatPercent).div(100).toDecimalPlaces(2);
}

/** VAT is rounded once, for the whole invoice, unless it is given. */
export function totalsOf(lines: readonly Priced[], vatPercent: string, givenVat?: Money): Totals {
  const net = sumMoney(lines.map(lineAmount));
  const vat = givenVat ?? vatOn(net, vatPercent);
  return { net, vat, gross: net.plus(vat) };
}
