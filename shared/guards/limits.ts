import { periodsOf, type Bid } from '../auction/bid';
import type { LadderCheck, LadderFault } from '../auction/ladder';
import { inPeriod, type Specification } from '../auction/specification';
import { directionLabel } from '../auction/title';
import { countProductHours } from '../calendar/products';
import { priceText, priceTextToCents, withThousands } from '../units/quantities';

/** In place of a direction or a horizon. */
export const ALL = 'all';

export interface LimitScope {
  readonly direction: string;
  readonly horizon: string;
}

/** A company's own ceiling on its bids. */
export interface BidLimit extends LimitScope {
  /** EUR/MWh. */
  readonly maxPrice: string | null;
  /** Of all the bids of a ladder together, in any one hour. */
  readonly maxMw: number | null;
}

/** What holds in one auction: the strictest of the limits that cover it. `Infinity` is no limit. */
export interface Ceiling {
  readonly centsPerMwh: number;
  readonly mw: number;
}

export function ceilingFor(limits: readonly BidLimit[], auction: LimitScope): Ceiling {
  const covering = limits.filter(
    ({ direction, horizon }) =>
      [ALL, auction.direction].includes(direction) && [ALL, auction.horizon].includes(horizon),
  );
  return {
    centsPerMwh: Math.min(
      ...covering.flatMap(({ maxPrice }) => (maxPrice ? priceTextToCents(maxPrice) : [])),
    ),
    mw: Math.min(...covering.flatMap(({ maxMw }) => maxMw ?? [])),
  };
}

/** What a price for one MWh is multiplied by to be in the auction's own unit. */
export function hoursInPrice({ terms, isHourly, delivery, product }: Specification): number {
  return isHourly || terms.priceUnit === 'EUR/MWh' ? 1 : countProductHours(delivery, product, terms.peak);
}

const REMEDY = 'or ask your administrator to raise the limit';
const price = (cents: number): string => withThousands(priceText(cents));

/** Earlier bids use the MW first, and one that is refused uses none. A `null` is a row with another fault. */
export function beyondLimits(
  specification: Specification,
  bids: readonly (Bid | null)[],
  ceiling: Ceiling,
): LadderFault[] {
  const hours = hoursInPrice(specification);
  const highestCents = ceiling.centsPerMwh * hours;
  const usedMw = specification.offeredMw.map(() => 0);
  return bids.flatMap((bid, index): LadderFault | [] => {
    if (!bid) return [];
    if (bid.priceCents > highestCents) {
      const basis = hours > 1 ? ` (${price(ceiling.centsPerMwh)} EUR/MWh for ${hours} hours)` : '';
      const limit = `${price(highestCents)} ${specification.terms.priceUnit}${basis}`;
      const message = `Price ${price(bid.priceCents)} is above your company's limit of ${limit}. Lower it, ${REMEDY}`;
      return { index, code: 'above-price-limit', field: 'price', message };
    }
    const periods = periodsOf(specification, bid);
    const totalIn = (period: number): number => (usedMw[period] ?? 0) + bid.mw;
    const full = periods.find((period) => totalIn(period) > ceiling.mw);
    if (full === undefined) {
      for (const period of periods) usedMw[period] = totalIn(period);
      return [];
    }
    const total = `${withThousands(totalIn(full))} MW${inPeriod(specification, full)}`;
    const message = `This bid takes the ladder to ${total}, above your company's limit of ${withThousands(ceiling.mw)} MW. Bid less, ${REMEDY}`;
    return { index, code: 'above-mw-limit', field: 'mw', message };
  });
}

/** A check against the rules, with the company's limits added. The sheet and the server both use it. */
export function withinLimits(
  specification: Specification,
  check: LadderCheck,
  ceiling: Ceiling,
): LadderCheck {
  if (ceiling.centsPerMwh === Infinity && ceiling.mw === Infinity) return check;
  const faults = beyondLimits(specification, check.bids, ceiling);
  const refused = new Set(faults.map(({ index }) => index));
  return {
    bids: check.bids.map((bid, index) => (refused.has(index) ? null : bid)),
    faults: [...check.faults, ...faults].sort((first, second) => first.index - second.index),
  };
}

export function isLimitFault({ code }: { readonly code: string }): boolean {
  return code === 'above-price-limit' || code === 'above-mw-limit';
}

/** `All auctions`, `All daily auctions`, `AT → SI auctions` or `AT → SI daily auctions`. */
export function scopeLabel({ direction, horizon }: LimitScope): string {
  return `${direction === ALL ? 'All' : directionLabel(direction)}${horizon === ALL ? '' : ` ${horizon}`} auctions`;
}

/** `12.00 EUR/MWh and 50 MW`; nothing where there is no limit. */
export function ceilingLabel({ centsPerMwh, mw }: Ceiling): string {
  return [
    ...(centsPerMwh < Infinity ? [`${price(centsPerMwh)} EUR/MWh`] : []),
    ...(mw < Infinity ? [`${withThousands(mw)} MW`] : []),
  ].join(' and ');
}

export function limitLabel(limit: BidLimit): string {
  return ceilingLabel(ceilingFor([limit], limit));
}
