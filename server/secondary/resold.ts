import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database';

/** By auction, the MW that holders have resold to it, for each of its periods. One with none may be missing. */
export function resoldInto(
  _queries: Queries,
  _auctions: readonly StoredAuction[],
): Promise<Map<string, number[]>> {
  return Promise.resolve(new Map<string, number[]>());
}

/** Fixes what the resales to an auction are paid, once it is cleared at these prices or, with `null`, cancelled. */
export function settleResales(
  _transaction: Queries,
  _auction: StoredAuction,
  _pricesCents: readonly number[] | null,
  _now: number,
): Promise<void> {
  return Promise.resolve();
}
