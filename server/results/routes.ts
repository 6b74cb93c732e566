import type { User } from '../../shared/api/accounts';
import type { Award } from '../../shared/api/results';
import type { resultRoutes } from '../../shared/api/routes/results';
import { requireParticipant } from '../access/roles';
import { findAuction } from '../auctions/auction';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database';
import { getBook } from './book';
import { publicCurve, publicResult, requireResult } from './public-result';
import { approveResult } from './publish';

export async function getAward(queries: Queries, auctionId: string, user: User): Promise<Award> {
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
    bids: (award?.bids ?? []) as Award['bids'],
  };
}

export function resultHandlers(context: Context): ApiHandlers<typeof resultRoutes> {
  const { general } = context.databases;
  return {
    getResult: async ({ params, caller }) =>
      publicResult(general, await findAuction(general, params.auctionId, caller?.user)),
    getCurve: async ({ params, caller }) =>
      publicCurve(general, await findAuction(general, params.auctionId, caller?.user)),
    getAward: ({ params, caller }) => getAward(general, params.auctionId, caller.user),
    getBook: ({ params, caller, query }) => getBook(general, params.auctionId, caller.user, query),
    approveResult: ({ params, caller }) => approveResult(context, caller.user, params.auctionId),
  };
}
