import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cost, money, moneyText, sumMoney } from './money';

it('multiplies as exactly as whole numbers do', () => {
  const property = fc.property(fc.nat(9_999_999), fc.nat(100_000), fc.nat(8784), (cents, mw, hours) => {
    const digits = String(BigInt(cents) * BigInt(mw) * BigInt(hours)).padStart(3, '0');
    expect(moneyText(cost(cents, mw, hours))).toBe(`${digits.slice(0, -2)}.${digits.slice(-2)}`);
  });
  fc.assert(property, { seed: 1 });
});

it.each([
  [[], '0.00'],
  [['0.10', '0.20'], '0.30'],
  [['90071992547409.93', '0.01', '0'], '90071992547409.94'],
])('adds %j up to %s', (amounts, sum) => {
  expect(moneyText(sumMoney(amounts.map(money)))).toBe(sum);
});
