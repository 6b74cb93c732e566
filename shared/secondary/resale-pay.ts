import { spanOf } from '../rights/hours';
import type { Delivery } from '../calendar/delivery';
import type { Run } from '../rights/runs';
import { cost, type Money, sumMoney } from '../units/money';
import type { Fallback, ResaleTerms } from './terms';

export const PRICE_BASES = ['new-price', 'capped', 'nothing-offered', 'cancelled'] as const;
export type PriceBasis = (typeof PRICE_BASES)[number];

/** For each period of the auction its price, or `null` where nothing was offered. */
export type ResaleOutcome = readonly (number | null)[] | 'cancelled';

/** Hours that are paid one price for one reason. */
export type PayLine = {
  readonly basis: PriceBasis;
  readonly priceCents: number;
  readonly mwh: number;
};

function priceOf(
  terms: ResaleTerms,
  originalCents: number,
  newCents: number | null | 'cancelled',
): Omit<PayLine, 'mwh'> {
  const instead = (fallback: Fallback): number => (fallback === 'nothing' ? 0 : originalCents);
  if (newCents === 'cancelled') return { basis: 'cancelled', priceCents: instead(terms.ifCancelled) };
  if (newCents === null) return { basis: 'nothing-offered', priceCents: instead(terms.ifNothingOffered) };
  return terms.isCapped && newCents > originalCents
    ? { basis: 'capped', priceCents: originalCents }
    : { basis: 'new-price', priceCents: newCents };
}

export interface ResoldHours {
  readonly delivery: Delivery;
  readonly runs: readonly Run[];
  readonly originalCents: number;
}

/** What a resale is paid. Each hour is priced by itself, and the lines come in the order of their first hours. */
export function payLines(
  terms: ResaleTerms,
  { delivery, runs, originalCents }: ResoldHours,
  outcome: ResaleOutcome,
): PayLine[] {
  const first = spanOf(delivery).from;
  const lines = new Map<string, PayLine>();
  for (const [from, to, mw] of runs) {
    for (let hour = from; hour < to; hour++) {
      const newCents =
        outcome === 'cancelled' ? outcome : (outcome[outcome.length === 1 ? 0 : hour - first] ?? null);
      const price = priceOf(terms, originalCents, newCents);
      const key = `${price.basis} ${price.priceCents}`;
      lines.set(key, { ...price, mwh: (lines.get(key)?.mwh ?? 0) + mw });
    }
  }
  return [...lines.values()];
}

export function amountOf(lines: readonly PayLine[]): Money {
  return sumMoney(lines.map(({ priceCents, mwh }) => cost(priceCents, mwh, 1)));
}

/** A sentence without its full stop. */
export function basisText({ basis, priceCents }: PayLine): string {
  const instead = priceCents === 0 ? 'nothing is paid' : 'the original price is paid';
  const texts: Record<PriceBasis, string> = {
    'new-price': "The new auction's price",
    capped: 'The original price, since the new one is higher',
    'nothing-offered': `No capacity was offered, so ${instead}`,
    cancelled: `The auction was cancelled, so ${instead}`,
  };
  return texts[basis];
}

/** The rule in a sentence, for a holder who is about to resell. */
export function payRuleText({ isCapped, ifCancelled, ifNothingOffered }: ResaleTerms): string {
  const instead = (fallback: Fallback): string => (fallback === 'nothing' ? 'nothing' : 'the original price');
  const usual = isCapped ? 'the lower of the new and the original price' : 'the new price';
  return ifCancelled === ifNothingOffered
    ? `It pays ${usual}, and ${instead(ifCancelled)} if the auction is cancelled or offers no capacity.`
    : `It pays ${usual}, ${instead(ifNothingOffered)} if no capacity is offered, and ${instead(ifCancelled)} if the auction is cancelled.`;
}
