import type { MovementKind } from '../participants/cover-ledger';
import { type Money, NO_MONEY } from '../units/money';

/** The movements of cover for an entry that takes so much from the deposit, and so much off invoices that use cover. */
export function coverMovementsFor(
  fromDeposit: Money,
  settled: Money,
): { kind: MovementKind; amount: Money }[] {
  const lesser = fromDeposit.lessThan(settled) ? fromDeposit : settled;
  const both = lesser.greaterThan(0) ? lesser : NO_MONEY;
  const [deposit, rest] = [fromDeposit.minus(both), settled.minus(both)];
  const movements: { kind: MovementKind; amount: Money }[] = [
    { kind: 'settled-from-deposit', amount: both },
    { kind: deposit.isNegative() ? 'deposit-paid-in' : 'deposit-drawn', amount: deposit.abs() },
    { kind: rest.isNegative() ? 'settlement-reversed' : 'settled-by-payment', amount: rest.abs() },
  ];
  return movements.filter(({ amount }) => !amount.isZero());
}
