import { deliveryAround } from '../calendar/delivery';
import { marketDay } from '../calendar/market-time';
import { type Span, spanOf, startOf } from '../rights/hours';
import { extentOf, type Run, toHourly, toRuns } from '../rights/runs';
import { type Money, NO_MONEY, money } from '../units/money';

export interface MonthTaken {
  readonly month: string;
  readonly runs: Run[];
  /** What was taken in every hour of the month's product, and so can be sold as that product. */
  readonly flatMw: number;
}

/** What is taken from a right, month by month. `product` has 1 MW in each hour that its auction sold. */
export function takenByMonth(taken: readonly Run[], product: readonly Run[]): MonthTaken[] {
  if (taken.length === 0) return [];
  const { from, to } = extentOf(taken);
  const months: MonthTaken[] = [];
  for (let hour = from; hour < to;) {
    const delivery = deliveryAround(marketDay(startOf(hour)), 'monthly');
    const span = spanOf(delivery);
    const hourly = toHourly(span, taken);
    const sold = toHourly(span, product);
    const runs = toRuns(span.from, hourly);
    if (runs.length > 0)
      months.push({
        month: delivery.text,
        runs,
        flatMw: Math.min(...hourly.filter((_, index) => sold[index] !== 0)),
      });
    hour = span.to;
  }
  return months;
}

/** So many MWh have cost so many cents each. */
export interface Loss {
  readonly mwh: number;
  readonly cents: number;
}

export interface SoldAgain {
  /** The MW that went into the monthly auction, and its price. */
  readonly monthly: { readonly mw: number; readonly cents: number } | null;
  /** The daily auction's price in an hour; `null` if none offered anything in it. */
  readonly dailyCents: (hour: number) => number | null;
}

/** What was sold again for less, by the size of the fall. A higher price in one hour makes up for no other. */
export function fallInPrice(
  span: Span,
  taken: readonly Run[],
  originalCents: number,
  again: SoldAgain,
): Loss[] {
  const mwhByFall = new Map<number, number>();
  const add = (mw: number, cents: number | null): void => {
    if (mw <= 0 || cents === null || cents >= originalCents) return;
    mwhByFall.set(originalCents - cents, (mwhByFall.get(originalCents - cents) ?? 0) + mw);
  };
  for (const [index, mw] of toHourly(span, taken).entries()) {
    const monthlyMw = Math.min(mw, again.monthly?.mw ?? 0);
    add(monthlyMw, again.monthly?.cents ?? null);
    add(mw - monthlyMw, again.dailyCents(span.from + index));
  }
  return [...mwhByFall]
    .map(([cents, mwh]) => ({ mwh, cents }))
    .sort((first, second) => second.cents - first.cents);
}

/** How a debt is spread over the guarantees that are still valid: the one that expires first is drawn first. */
export function drawsOn<Guarantee extends { readonly amount: Money; readonly expiresOn: string }>(
  guarantees: readonly Guarantee[],
  debt: Money,
  today: string,
): { guarantee: Guarantee; amount: Money }[] {
  let left = debt;
  return guarantees
    .filter(({ expiresOn }) => expiresOn >= today)
    .sort((first, second) => first.expiresOn.localeCompare(second.expiresOn))
    .flatMap((guarantee) => {
      const amount = left.lessThan(guarantee.amount) ? left : guarantee.amount;
      left = left.minus(amount);
      return amount.greaterThan(0) ? { guarantee, amount } : [];
    });
}

/** The guarantee for these net debts, each to be covered to one in so many parts. With VAT, and rounded up to the cent. */
export function guaranteeNeeded(debts: readonly { net: Money; parts: number }[], vatPercent: string): Money {
  // One division, at the end, so that a twelfth that is exact is not rounded up.
  const common = [...new Set(debts.map(({ parts }) => parts))].reduce((product, parts) => product * parts, 1);
  const scaled = debts.reduce((sum, { net, parts }) => sum.plus(net.times(common / parts)), NO_MONEY);
  return scaled.times(money(vatPercent).plus(100)).div(common).ceil().div(100);
}
