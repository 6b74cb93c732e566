import type { Curve, Result } from '../../shared/api/results';
import { timeLabel } from '../../shared/calendar/market-time';
import type { StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Statements } from '../platform/database/statements';

export function requireResult({ id, state, closesAt }: StoredAuction): void {
  if (state === 'cleared') return;
  if (state === 'cancelled')
    throw new Refusal('auction-cancelled', `${id} is cancelled, so it has no result.`);
  const gate = timeLabel(closesAt.getTime());
  throw new Refusal('no-result-yet', `${id} has no result yet. It follows the gate on ${gate}.`);
}

export async function publicResult(statements: Statements, auction: StoredAuction): Promise<Result> {
  requireResult(auction);
  const [result] = await statements.$queryRaw<[Omit<Result, 'publishedAt'> & { publishedAt: Date }]>`
    SELECT "auctionId", "publishedAt", "rulesVersion", bidders, winners, "congestionIncome"::text, (
      SELECT json_agg(each) FROM (
        SELECT "offeredMw", "requestedMw", "allocatedMw", price::text, bidders, winners
        FROM "ResultPeriod" WHERE "auctionId" = result."auctionId" ORDER BY period
      ) each
    ) AS periods FROM "Result" result WHERE "auctionId" = ${auction.id}`;
  return { ...result, publishedAt: result.publishedAt.toISOString() };
}

export async function publicCurve(queries: Queries, auction: StoredAuction): Promise<Curve> {
  requireResult(auction);
  const auctionId = auction.id;
  const { curve } = await queries.result.findUniqueOrThrow({ where: { auctionId }, select: { curve: true } });
  if (!curve) throw new Refusal('curve-not-published', `The terms of ${auctionId} do not publish its bids.`);
  return { auctionId, bids: curve as Curve['bids'] };
}
