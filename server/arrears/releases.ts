import type { Queries } from '../platform/database/database';
import type { Release } from '../platform/prisma-client/client';

type Target = Pick<Release, 'direction' | 'delivery' | 'product'>;

/** A right whose auction is cancelled never was, so nothing of it comes back. */
const GOES_TO_MONTHLY = { monthlyMw: { gt: 0 }, right: { auction: { state: 'cleared' } } } as const;
export const AWAITS_MONTHLY_OFFER = { ...GOES_TO_MONTHLY, isInOffer: false } as const;

/** What defaults have given back to these monthly auctions. */
export function releasesTo(queries: Queries, targets: Target[]): Promise<Release[]> {
  return queries.release.findMany({ where: { ...GOES_TO_MONTHLY, OR: targets } });
}

/** It returns the MW that the offer had not taken in before. Call it under the auction's gate. */
export async function takeReleasesIntoOffer(transaction: Queries, target: Target): Promise<number> {
  const taken = await transaction.release.updateManyAndReturn({
    where: { ...target, ...AWAITS_MONTHLY_OFFER },
    data: { isInOffer: true },
  });
  return taken.reduce((sum, { monthlyMw }) => sum + monthlyMw, 0);
}
