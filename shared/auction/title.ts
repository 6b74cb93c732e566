import { deliveryLabel, readDelivery, type Horizon } from '../calendar/delivery';
import type { Product } from '../calendar/products';

interface Titled {
  readonly direction: string;
  readonly horizon: Horizon;
  readonly delivery: string;
  readonly product: Product;
  readonly run?: number;
}

/** `AT → SI`. */
export function directionLabel(direction: string): string {
  return direction.replace('-', ' → ');
}

/** `daily`, `monthly peak`, or `daily (run 2)`. */
export function kindLabel({ horizon, product, run = 1 }: Titled): string {
  return (horizon === 'daily' ? horizon : `${horizon} ${product}`) + (run > 1 ? ` (run ${run})` : '');
}

/** `AT → SI monthly peak, Mar 2027`. */
export function auctionTitle(auction: Titled): string {
  const delivery = deliveryLabel(readDelivery(auction.delivery));
  return `${directionLabel(auction.direction)} ${kindLabel(auction)}, ${delivery}`;
}
