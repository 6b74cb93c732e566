import { vatOn } from '../settlement/invoice';
import { money, type Money } from '../units/money';
import { withThousands } from '../units/quantities';
import { counted, euros } from '../wording';
import type { Finding } from './findings';
import type { ExpectedLine, Figures } from './lines';

/** Two lines whose amounts differ. Signs are dropped, so that a credit is explained like a charge. */
interface Pair {
  readonly invoiced: Figures;
  readonly expected: ExpectedLine;
  readonly amount: Money;
  readonly expectedAmount: Money;
  /** As the line states it. */
  readonly stated: number | null;
  /** As stated, or else what its amount buys at its price, if that is whole. */
  readonly quantity: number | null;
  readonly expectedQuantity: number | null;
}

const MOST_ROUNDING = '0.05';

const size = (figure: number | null): number | null => (figure === null ? null : Math.abs(figure));
const against = (invoiced: number | string, expected: number | string, unit: string): string =>
  `${withThousands(invoiced)} ${unit} invoiced, ${withThousands(expected)} expected`;

function wholeQuotient(amount: Money, divisor: string | number | null): number | null {
  if (divisor === null || Number(divisor) === 0) return null;
  const quotient = amount.div(divisor);
  return quotient.isInteger() ? quotient.toNumber() : null;
}

function vatIncluded({ amount, expectedAmount, expected: { vatPercent } }: Pair): Finding | undefined {
  if (vatPercent === null) return undefined;
  const vat = vatOn(expectedAmount, vatPercent);
  if (!amount.equals(expectedAmount.plus(vat))) return undefined;
  return { kind: 'vat', text: `It includes ${vatPercent} % VAT: ${euros(vat)} on ${euros(expectedAmount)}.` };
}

/** A quantity that is out by exactly what one known event accounts for. */
function trap({ quantity, expectedQuantity, expected: { traps, hours, mw } }: Pair): Finding | undefined {
  if (quantity === null || expectedQuantity === null || quantity === expectedQuantity) return undefined;
  const excess = quantity - expectedQuantity;
  const energy = against(quantity, expectedQuantity, 'MWh');
  const { clockChange, maintenanceMwh, curtailedMwh } = traps;
  if (clockChange && excess === -clockChange.mwh) {
    const figures = hours && mw ? against(hours + excess / Math.abs(mw), hours, 'hours') : energy;
    const change = `${excess > 0 ? 'forward' : 'back'} on ${clockChange.day}`;
    return { kind: 'hours', text: `${figures}: the clocks go ${change}.` };
  }
  const mwh = `${withThousands(Math.abs(excess))} MWh`;
  const how = excess > 0 ? 'not taken off' : 'taken off once too often';
  if (Math.abs(excess) === maintenanceMwh)
    return { kind: 'mw', text: `${energy}: the ${mwh} lost to maintenance were ${how}.` };
  if (Math.abs(excess) !== curtailedMwh) return undefined;
  return {
    kind: 'mw',
    text: `${energy}: the ${mwh} that were curtailed are credited in a line of their own.`,
  };
}

/** Whole hours or whole MW too many or too few. */
function hoursOrMw({ invoiced, expected, quantity, expectedQuantity }: Pair): Finding | undefined {
  if (quantity === null || quantity === expectedQuantity) return undefined;
  const [expectedMw, expectedHours] = [size(expected.mw), expected.hours];
  if (!expectedMw || !expectedHours || expected.unit !== 'MWh') return undefined;
  const mw = size(invoiced.mw) ?? quantity / (invoiced.hours ?? expectedHours);
  const hours = invoiced.hours ?? quantity / (size(invoiced.mw) ?? expectedMw);
  if (mw !== expectedMw && Number.isInteger(mw)) {
    const also = quantity === mw * expectedHours ? '' : `, and ${against(hours, expectedHours, 'hours')}`;
    return { kind: 'mw', text: `${against(mw, expectedMw, 'MW')}${also}.` };
  }
  if (hours === expectedHours || !Number.isInteger(hours)) return undefined;
  return { kind: 'hours', text: `${against(hours, expectedHours, 'hours')}.` };
}

function otherQuantity({ quantity, expectedQuantity, expected }: Pair): Finding | undefined {
  if (quantity === null || expectedQuantity === null || quantity === expectedQuantity) return undefined;
  return { kind: 'mw', text: `${against(quantity, expectedQuantity, expected.unit)}.` };
}

function otherPrice(price: string | null, expected: ExpectedLine): Finding | undefined {
  if (price === null || expected.price === null || money(price).equals(expected.price)) return undefined;
  return { kind: 'price', text: `${against(price, expected.price, `EUR/${expected.unit}`)}.` };
}

function impliedPrice({ amount, expectedQuantity, invoiced, expected }: Pair): Finding | undefined {
  const cents = invoiced.price === null ? wholeQuotient(amount.times(100), expectedQuantity) : null;
  return cents === null ? undefined : otherPrice(money(`${cents}e-2`).toFixed(2), expected);
}

/** A few cents, or a sum in whole euros. */
export function rounding(amount: Money, expected: Money): Finding | undefined {
  const gap = amount.minus(expected).abs();
  if (gap.greaterThan(MOST_ROUNDING) && !(amount.isInteger() && gap.lessThan(1))) return undefined;
  return { kind: 'rounding', text: `${euros(amount)} for ${euros(expected)}: only the rounding differs.` };
}

function statedCause(pair: Pair): Finding | undefined {
  const quantity = pair.stated === null ? undefined : (trap(pair) ?? hoursOrMw(pair) ?? otherQuantity(pair));
  const price = otherPrice(pair.invoiced.price, pair.expected);
  return quantity && price ? { ...quantity, text: `${quantity.text} ${price.text}` } : (quantity ?? price);
}

/** For a line that gives no quantity, from the most telling coincidence to the least. */
function impliedCause(pair: Pair): Finding | undefined {
  const rounded = rounding(pair.amount, pair.expectedAmount);
  if (pair.stated !== null) return rounded ?? impliedPrice(pair);
  return trap(pair) ?? rounded ?? hoursOrMw(pair) ?? impliedPrice(pair) ?? otherQuantity(pair);
}

function unexplained({ amount, expectedAmount, stated, invoiced: { price }, expected }: Pair): Finding {
  const text =
    stated !== null && price !== null && expected.price !== null
      ? `${counted(stated, expected.unit, expected.unit)} × ${price} make ${euros(expectedAmount)}, not ${euros(amount)}.`
      : `${euros(amount)} invoiced, ${euros(expectedAmount)} expected. No one figure accounts for it: ask for the details.`;
  return { kind: 'amount', text };
}

/** The likely cause, for two lines whose amounts differ. */
export function likelyCause(invoiced: Figures, expected: ExpectedLine): Finding {
  const [signed, expectedSigned] = [money(invoiced.amount), money(expected.amount)];
  if (signed.times(expectedSigned).lessThan(0)) {
    const [is, should] = signed.isNegative() ? ['credited', 'charge'] : ['charged', 'credit'];
    const text = `${euros(signed.abs())} is ${is}, where a ${should} of ${euros(expectedSigned.abs())} is expected.`;
    return { kind: 'amount', text };
  }
  const { mw, hours, price } = invoiced;
  const product = expected.unit === 'MW' ? mw : mw === null || hours === null ? null : mw * hours;
  const stated = size(invoiced.quantity ?? product);
  const pair: Pair = {
    invoiced,
    expected,
    amount: signed.abs(),
    expectedAmount: expectedSigned.abs(),
    stated,
    quantity: stated ?? wholeQuotient(signed.abs(), price ?? expected.price),
    expectedQuantity: size(expected.quantity),
  };
  const isQuantityRight = stated === null || stated === pair.expectedQuantity;
  return (
    (isQuantityRight ? vatIncluded(pair) : undefined) ??
    statedCause(pair) ??
    impliedCause(pair) ??
    unexplained(pair)
  );
}
