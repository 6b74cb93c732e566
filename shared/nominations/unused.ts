import { hourLabel, type Span } from '../rights/hours';

/** What prices an hour that was not nominated or, for the last two, what its price waits for. */
export const SALE_BASES = ['daily-auction', 'spread', 'awaits-result', 'awaits-spread'] as const;
export type SaleBasis = (typeof SALE_BASES)[number];

export const BASIS_LABELS: Readonly<Record<SaleBasis, string>> = {
  'daily-auction': "The daily auction's price",
  spread: 'The day-ahead spread, if positive',
  'awaits-result': "Waits for the daily auction's result",
  'awaits-spread': 'Waits for the day-ahead spread',
};

export interface DayAheadPrice {
  readonly basis: SaleBasis;
  /** `null` while it is missing, which is never the same as 0. */
  readonly priceCents: number | null;
}

/** Hours in a row that have the same MW and price. */
export interface UnusedSale extends Span, DayAheadPrice {
  readonly mw: number;
}

/**
 * Regulation 2016/1719 art. 35. An hour that no daily auction sells is taken to be coupled. `auction` is the price of
 * one that does.
 */
export function dayAheadPrice(auction: number | 'pending' | undefined, spreadCents?: number): DayAheadPrice {
  if (auction === 'pending') return { basis: 'awaits-result', priceCents: null };
  if (auction !== undefined) return { basis: 'daily-auction', priceCents: auction };
  if (spreadCents === undefined) return { basis: 'awaits-spread', priceCents: null };
  return { basis: 'spread', priceCents: Math.max(0, spreadCents) };
}

/** `unused` has the MW of each hour from `first`. */
export function unusedSales(
  first: number,
  unused: ArrayLike<number>,
  priceAt: (hour: number) => DayAheadPrice,
): UnusedSale[] {
  const sales: UnusedSale[] = [];
  for (let index = 0; index < unused.length; index++) {
    const [from, mw] = [first + index, unused[index] ?? 0];
    if (mw <= 0) continue;
    const [{ basis, priceCents }, last] = [priceAt(from), sales.at(-1)];
    if (last?.to === from && last.mw === mw && last.basis === basis && last.priceCents === priceCents)
      sales.splice(-1, 1, { ...last, to: from + 1 });
    else sales.push({ from, to: from + 1, mw, basis, priceCents });
  }
  return sales;
}

/** Why these hours cannot be credited yet, and the remedy; nothing if none lacks its price. */
export function missingPriceText(
  unpriced: readonly Pick<UnusedSale, 'from' | 'basis'>[],
): string | undefined {
  const [first] = unpriced.toSorted((one, other) => one.from - other.from);
  if (!first) return undefined;
  return first.basis === 'awaits-result'
    ? `The daily auction has no result for ${hourLabel(first.from)}. An operator closes or cancels it.`
    : `The day-ahead spread is missing, first for ${hourLabel(first.from)}. An operator enters it under Day-ahead prices, even if it is 0.`;
}
