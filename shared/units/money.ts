import { Decimal } from 'decimal.js';

/** An exact amount in EUR. */
export type Money = Decimal;

// Our own constructor, so that no other user of decimal.js can change the precision.
const Euro = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });

export const NO_MONEY: Money = new Euro(0);

export function money(text: string): Money {
  return new Euro(text);
}

/** Price × MW × hours. Whole cents are as exact as an amount, and many of them add up far faster. */
export function costInCents(priceCents: number, mw: number, hours: number): bigint {
  return BigInt(priceCents) * BigInt(mw) * BigInt(hours);
}

export function fromCents(cents: bigint): Money {
  return cents === 0n ? NO_MONEY : new Euro(`${cents}e-2`);
}

/** Price × MW × hours. */
export function cost(priceCents: number, mw: number, hours: number): Money {
  if (priceCents === 0 || mw === 0) return NO_MONEY;
  return new Euro(priceCents).times(mw).times(hours).div(100);
}

export function sumMoney(amounts: readonly Money[]): Money {
  return amounts.reduce((sum, amount) => (amount.isZero() ? sum : sum.plus(amount)), NO_MONEY);
}

/** Two decimals and no thousands marks: the form of an amount in JSON and files. */
export function moneyText(amount: Money): string {
  return amount === NO_MONEY ? '0.00' : amount.toFixed(2);
}
