import type { Horizon } from '../../shared/calendar/delivery';
import type { Product } from '../../shared/calendar/products';

/** Auctions that recur in the demo. The figures are made up, at about the size of real ones. */
export interface Series {
  rulebook: string;
  direction: string;
  horizon: Horizon;
  product: Product;
  usualOfferMw: number;
  /** About where it clears, in the rulebook's unit. */
  usualPriceCents: number;
}

function series(
  rulebook: string,
  direction: string,
  horizon: Horizon,
  usual: { mw: number; cents: number },
  product: Product = 'base',
): Series {
  return { rulebook, direction, horizon, product, usualOfferMw: usual.mw, usualPriceCents: usual.cents };
}

/** One period and no special terms: the easiest for a newcomer, so at first it has the nearest gate. */
export const FIRST_SERIES: Series = series('at-si-2010', 'AT-SI', 'monthly', { mw: 150, cents: 450 });

export const SERIES: readonly Series[] = [
  FIRST_SERIES,
  series('at-si-2010', 'AT-SI', 'daily', { mw: 200, cents: 420 }),
  series('at-si-2010', 'SI-AT', 'daily', { mw: 160, cents: 120 }),
  series('at-ch-2010', 'AT-CH', 'monthly', { mw: 120, cents: 680 }),
  series('cz-at-2010', 'CZ-AT', 'daily', { mw: 250, cents: 260 }),
  series('cz-at-2010', 'CZ-AT', 'monthly', { mw: 100, cents: 390 }, 'peak'),
  series('cz-at-2010', 'CZ-AT', 'yearly', { mw: 300, cents: 240 }),
  series('sk-hu-2004', 'SK-HU', 'monthly', { mw: 200, cents: 310_000 }),
  series('eu-har', 'HU-RS', 'daily', { mw: 400, cents: 190 }),
  series('eu-har', 'DE-CH', 'quarterly', { mw: 350, cents: 740 }),
];
