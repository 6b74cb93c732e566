import { InputError } from '../input-error';
import { type Money, NO_MONEY, sumMoney } from '../units/money';
import { euros } from '../wording';

export interface Claim {
  readonly number: string;
  /** Negative where the office owes it. */
  readonly open: Money;
  /** Above 0. Without it, as much as is open and the money reaches to. */
  readonly wanted?: Money;
}

export interface Allocation {
  /** For each claim, what comes off its open amount. */
  readonly shares: Money[];
  readonly left: Money;
}

/**
 * Spreads a payment, negative if the office makes it, over invoices in their order. A claim that runs the other
 * way, such as a credit note that the payer has deducted, is set off and adds to the money.
 */
export function allocate(payment: Money, claims: readonly Claim[]): Allocation {
  const sign = payment.isNegative() ? -1 : 1;
  const fixed = claims.map(({ number, open, wanted }) => {
    if (open.isZero()) throw new InputError('invoices', `${number} is settled. Leave it out`);
    if (wanted?.greaterThan(open.abs())) {
      throw new InputError(
        'invoices',
        `Only ${euros(open.abs())} of ${number} is open. Give no more than that`,
      );
    }
    if (wanted) return open.isNegative() ? wanted.negated() : wanted;
    return open.isNegative() === payment.isNegative() ? null : open;
  });
  let left = payment.minus(sumMoney(fixed.map((share) => share ?? NO_MONEY))).times(sign);
  if (left.lessThan(0)) {
    throw new InputError(
      'invoices',
      `These amounts are ${euros(left.abs())} more than the payment. Lower them`,
    );
  }
  const shares = claims.map(({ open }, index) => {
    const share = fixed[index];
    if (share) return share;
    const taken = open.abs().lessThan(left) ? open.abs() : left;
    left = left.minus(taken);
    return taken.times(sign);
  });
  return { shares, left: left.times(sign) };
}
