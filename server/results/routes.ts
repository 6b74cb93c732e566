import type { User } from '../../shared/api/accounts';
import type { Award, BidBook, ClearedBid, Curve, Result } from '../../shared/api/results';
import { at } from '../../shared/at';
import { timeLabel } from '../../shared/calendar/market-time';
import { requireOpenBook } from '../access/auctions';
import { requireParticipant } from '../access/roles';
import type { resultRoutes } from '../../shared/api/routes/results';
import type { ApiHandlers } from '../handlers';
import { findAuction, type StoredAuction } from '../auctions/auction';
import { readVersion } from '../ladders/store';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';

function requireResult({ id, state, closesAt }: StoredAuction): void {
  if (state === 'cleared') return;
  const gate = timeLabel(closesAt.getTime());
  throw new Refusal('no-result-yet', `${id} has no result yet. It follows the gate on ${gate}.`);
}

async function getResult(queries: Queries, auctionId: string, user: User | undefined): Promise<Result> {
  requireResult(await findAuction(queries, auctionId, user));
  const result = await queries.result.findUniqueOrThrow({
    where: { auctionId },
    omit: { curve: true },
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

async function getCurve(queries: Queries, auctionId: string, user: User | undefined): Promise<Curve> {
  requireResult(await findAuction(queries, auctionId, user));
  const { curve } = await queries.result.findUniqueOrThrow({ where: { auctionId }, select: { curve: true } });
  if (!curve) throw new Refusal('curve-not-published', `The terms of ${auctionId} do not publish its bids.`);
  return { auctionId, bids: curve as Curve['bids'] };
}

async function getAward(queries: Queries, auctionId: string, user: User): Promise<Award> {
  const companyId = requireParticipant(user);
  const auction = await findAuction(queries, auctionId, user);
  requireResult(auction);
  const award = await queries.award.findUnique({
    where: { auctionId_companyId: { auctionId, companyId } },
    include: { ladder: { select: { version: true } } },
  });
  return {
    auctionId,
    version: award?.ladder.version ?? 0,
    allocatedMw: award?.allocatedMw ?? auction.offeredMw.map(() => 0),
    amount: award?.amount.toFixed(2) ?? '0.00',
    bids: (award?.bids ?? []) as ClearedBid[],
  };
}

async function getBook(queries: Queries, auctionId: string, user: User): Promise<BidBook> {
  const auction = await findAuction(queries, auctionId, user);
  requireOpenBook(user, auction, await queries.closing.findUnique({ where: { auctionId } }));
  requireResult(auction);
  const awards = await queries.award.findMany({
    where: { auctionId },
    orderBy: { ladderArrival: 'asc' },
    include: { ladder: true, company: { select: { id: true, name: true } } },
  });
  const ladders = awards.map(({ company, ladder, bids }) => {
    const { version, contentHash, bids: stored } = readVersion(ladder);
    const stamped = (bids as ClearedBid[]).map((bid, row) => ({
      ...bid,
      timeStamp: at(stored, row).timeStamp,
    }));
    return { company, version, contentHash, bids: stamped };
  });
  return { auctionId, ladders };
}

export function resultHandlers({ databases: { general } }: Context): ApiHandlers<typeof resultRoutes> {
  return {
    getResult: ({ params, caller }) => getResult(general, params.auctionId, caller?.user),
    getCurve: ({ params, caller }) => getCurve(general, params.auctionId, caller?.user),
    getAward: ({ params, caller }) => getAward(general, params.auctionId, caller.user),
    getBook: ({ params, caller }) => getBook(general, params.auctionId, caller.user),
  };
}
