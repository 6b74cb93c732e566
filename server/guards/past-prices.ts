import type { PastPrices } from '../../shared/guards/slips';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';

const AUCTIONS_LOOKED_AT = 30;

/** From published results only. An hour with nothing on offer has no price to speak of. */
export async function pastPrices(queries: Queries, auction: StoredAuction): Promise<PastPrices | null> {
  const { id, direction, horizon, product, terms } = auction;
  const earlier = await queries.auction.findMany({
    where: {
      direction,
      horizon,
      product,
      id: { not: id },
      state: 'cleared',
      terms: { path: ['priceUnit'], equals: terms.priceUnit },
    },
    orderBy: [{ closesAt: 'desc' }, { id: 'desc' }],
    take: AUCTIONS_LOOKED_AT,
    select: { id: true },
  });
  const { _min: min, _max: max } = await queries.resultPeriod.aggregate({
    where: { auctionId: { in: earlier.map((each) => each.id) }, offeredMw: { gt: 0 } },
    _min: { price: true },
    _max: { price: true },
  });
  if (!min.price || !max.price) return null;
  return { auctionCount: earlier.length, lowest: min.price.toFixed(2), highest: max.price.toFixed(2) };
}
