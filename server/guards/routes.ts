import type { guardRoutes } from '../../shared/api/routes/guards';
import { requireParticipant } from '../access/roles';
import { findAuction } from '../auctions/auction';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { limitsOf, setBidLimit } from './limits';
import { pastPrices } from './past-prices';

export function guardHandlers(context: Context): ApiHandlers<typeof guardRoutes> {
  const { general } = context.databases;
  return {
    listBidLimits: async ({ caller }) => ({
      limits: await limitsOf(general, requireParticipant(caller.user)),
    }),
    setBidLimit: ({ caller, body }) => setBidLimit(context, caller.user, body),
    getPastPrices: async ({ caller, params }) => ({
      past: await pastPrices(general, await findAuction(general, params.auctionId, caller?.user)),
    }),
  };
}
