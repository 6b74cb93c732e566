import { Temporal } from 'temporal-polyfill';
import type { Money } from '../units/money';
import type { OtherCurrency } from './rates';

/** Who may pay in a currency other than the euro, and at which day's rate. */
export interface CurrencyTerms {
  readonly currency: OtherCurrency;
  /** The country whose companies may, as their VAT numbers begin. */
  readonly country: string;
  /** Calendar days before the payment's value date. */
  readonly rateDaysBefore: number;
}

export function mayPayIn({ country }: CurrencyTerms, vatNumber: string | null): boolean {
  return vatNumber?.trim().toUpperCase().startsWith(country) ?? false;
}

export function rateDayFor({ rateDaysBefore }: CurrencyTerms, valueOn: string): string {
  return Temporal.PlainDate.from(valueOn).subtract({ days: rateDaysBefore }).toString();
}

/** Rounded half up to the cent. */
export function inEuros(amount: Money, unitsPerEuro: string): Money {
  return amount.div(unitsPerEuro).toDecimalPlaces(2);
}
