// Every amount in the model is whole cents.

export const sum = (figures: readonly number[]) => figures.reduce((total, figure) => total + figure, 0);

/** Half a cent goes away from 0, so that a credit rounds as the charge would. */
export function divide(dividend: bigint, divisor: number) {
  const [sign, by] = [dividend < 0n ? -1n : 1n, BigInt(divisor)];
  return Number(sign * ((2n * sign * dividend + by) / (2n * by)));
}

export const vatOn = (net: number, perMille: number) => divide(BigInt(net) * BigInt(perMille), 1000);

export function euros(cents: number) {
  const digits = String(Math.abs(cents)).padStart(3, '0');
  return `${cents < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
