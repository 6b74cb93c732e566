import type { User } from '../../shared/api/accounts';
import type { Award } from '../../shared/api/results';
import type { resultRoutes } from '../../shared/api/routes/results';
import { requireParticipant } from '../access/roles';
import { findAuction } from '../auctions/auction';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import type { Statements } from '../platform/database/statements';
import { getBook } from './book';
import { publicCurve, publicResult, requireResult } from './public-result';
import { approveResult } from './publish';

export async function getAward(statements: Statements, auctionId: string, user: User): Promise<Award> {
  const companyId = requireParticipant(user);
  const auction = await findAuction(statements, auctionId, user);
  requireResult(auction);
  const [award] = await statements.$queryRaw<Award[]>`
    SELECT award."auctionId", version, "allocatedMw", amount::text, award.bids
    FROM "Award" award JOIN "LadderVersion" ON arrival = "ladderArrival"
    WHERE award."auctionId" = ${auctionId} AND award."companyId" = ${companyId}::uuid`;
  return (
    award ?? { auctionId, version: 0, allocatedMw: auction.offeredMw.map(() => 0), amount: '0.00', bids: [] }
  );
}

export function resultHandlers(context: Context): ApiHandlers<typeof resultRoutes> {
  const { general, prepared } = context.databases;
  return {
    // Every pane asks for these two at once when a result is published.
    getResult: async ({ params, caller }) =>
      publicResult(prepared.general, await findAuction(prepared.general, params.auctionId, caller?.user)),
    getAward: ({ params, caller }) => getAward(prepared.general, params.auctionId, caller.user),
    getCurve: async ({ params, caller }) =>
      publicCurve(general, await findAuction(general, params.auctionId, caller?.user)),
    getBook: ({ params, caller, query }) => getBook(general, params.auctionId, caller.user, query),
    approveResult: ({ params, caller }) => approveResult(context, caller.user, params.auctionId),
  };
}
