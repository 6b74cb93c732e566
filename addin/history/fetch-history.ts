import type { Auction } from '../../shared/api/auctions';
import { packBids } from '../../shared/backtest/past-auction';
import type { Connection } from '../sync/connection';
import { markOwnBids } from '../sync/earlier-bids';
import { keepAuctions, keptAuctions, type Series } from './history-store';
import { inSlices, type Work } from './slices';

const MOST_FETCHED = 400;

/** Keeps the latest published curves of auctions like this one, as they come. It returns how many were new. */
export async function fetchHistory(
  { call }: Connection,
  like: Auction,
  series: Series,
  work: Work,
): Promise<number> {
  const { direction, horizon, product } = like;
  const query = { phase: 'past', having: 'curve', direction, horizon, product, limit: 200 } as const;
  const past: Auction[] = [];
  let cursor: string | undefined;
  do {
    const page = await call('listAuctions', { query: { ...query, cursor } });
    past.push(...page.auctions);
    cursor = page.nextCursor ?? undefined;
  } while (cursor && past.length < MOST_FETCHED);

  const kept = new Set((await keptAuctions(series)).map(({ auctionId }) => auctionId));
  const missing = past.filter(({ id, status }) => status === 'cleared' && !kept.has(id));
  for await (const { id: auctionId, delivery, offeredMw } of inSlices(missing, work)) {
    // Past the cache, which would hold every bid as an object.
    const [curve, award] = await Promise.all([
      call('getCurve', { auctionId }),
      call('getAward', { auctionId }),
    ]);
    const bids = packBids(markOwnBids(curve, award));
    await keepAuctions(series, [
      { auctionId, direction, delivery, product, offeredMw, isOfferInferred: false, bids },
    ]);
  }
  return missing.length;
}
