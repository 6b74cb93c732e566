import type { Curve, Result } from '../../shared/api/results';
import { timeLabel } from '../../shared/calendar/market-time';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';

export function requireResult({ id, state, closesAt }: StoredAuction): void {
  if (state === 'cleared') return;
  if (state === 'cancelled')
    throw new Refusal('auction-cancelled', `${id} is cancelled, so it has no result.`);
  const gate = timeLabel(closesAt.getTime());
  throw new Refusal('no-result-yet', `${id} has no result yet. It follows the gate on ${gate}.`);
}

export async function publicResult(queries: Queries, auction: StoredAuction): Promise<Result> {
  requireResult(auction);
  const auctionId = auction.id;
  const result = await queries.result.findUniqueOrThrow({
    where: { auctionId },
    omit: { curve: true, entryHashes: true, statement: true, signingKey: true, signature: true },
    include: { periods: { orderBy: { period: 'asc' } } },
  });
  return {
    ...result,
    publishedAt: result.publishedAt.toISOString(),
    congestionIncome: result.congestionIncome.toFixed(2),
    periods: result.periods.map((period) => ({
      ...period,
      requestedMw: Number(period.requestedMw),
      price: period.price.toFixed(2),
    })),
  };
}

export async function publicCurve(queries: Queries, auction: StoredAuction): Promise<Curve> {
  requireResult(auction);
  const auctionId = auction.id;
  const { curve } = await queries.result.findUniqueOrThrow({ where: { auctionId }, select: { curve: true } });
  if (!curve) throw new Refusal('curve-not-published', `The terms of ${auctionId} do not publish its bids.`);
  return { auctionId, bids: curve as Curve['bids'] };
}
