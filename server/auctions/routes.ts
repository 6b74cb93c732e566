import type { Auction } from '../../shared/api/auctions';
import { at } from '../../shared/at';
import type { auctionRoutes } from '../../shared/api/routes/auctions';
import type { Caller } from '../accounts/callers';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { findAuction, type StoredAuction } from './auction';
import { cancelAuction, rerunAuction } from './cancel';
import { createAuction, discardAuction, publishAuction } from './drafts';
import { listAuctions, presentAuctions } from './listing';
import { publishOffer } from './offer';
import { closeHeldAuction, postponeAuction, setProcedure } from './procedure';

export function auctionHandlers(context: Context): ApiHandlers<typeof auctionRoutes> {
  const present = async (caller: Caller | null, auction: StoredAuction): Promise<Auction> =>
    at(await presentAuctions(context, caller?.user, [auction]), 0);
  return {
    listAuctions: ({ caller, query }) => listAuctions(context, caller?.user, query),
    getAuction: async ({ caller, params }) =>
      present(caller, await findAuction(context.databases.prepared.general, params.auctionId, caller?.user)),
    createAuction: async ({ caller, body }) =>
      present(caller, await createAuction(context, caller.user, body)),
    publishAuction: async ({ caller, params }) =>
      present(caller, await publishAuction(context, caller.user, params.auctionId)),
    publishOffer: async ({ caller, params, body }) =>
      present(caller, await publishOffer(context, caller.user, params.auctionId, body)),
    setProcedure: async ({ caller, params, body }) =>
      present(caller, await setProcedure(context, caller.user, params.auctionId, body)),
    postponeAuction: async ({ caller, params, body }) =>
      present(caller, await postponeAuction(context, caller.user, params.auctionId, body)),
    closeAuction: async ({ caller, params }) =>
      present(caller, await closeHeldAuction(context, caller.user, params.auctionId)),
    cancelAuction: async ({ caller, params, body }) =>
      present(caller, await cancelAuction(context, caller.user, params.auctionId, body.reason)),
    rerunAuction: async ({ caller, params, body }) =>
      present(caller, await rerunAuction(context, caller.user, params.auctionId, body.closesAt)),
    async discardAuction({ caller, params }) {
      await discardAuction(context, caller.user, params.auctionId);
    },
  };
}
