import type { User } from '../../shared/api/accounts';
import type { secondaryRoutes } from '../../shared/api/routes/secondary';
import type { Transfer } from '../../shared/api/secondary';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { createPosting, listPostings, withdrawPosting } from './board';
import { listResales, listResoldCapacity, presentResale } from './resale-listing';
import { enterResalePrices } from './resale-prices';
import { resellRight, withdrawResale } from './resales';
import { getTransfer, listTransferees, listTransfers, presentTransfer } from './transfer-listing';
import { answerTransfer, offerTransfer } from './transfers';

export function secondaryHandlers(context: Context): ApiHandlers<typeof secondaryRoutes> {
  const { general } = context.databases;
  const answer = async (
    user: User,
    id: string,
    status: 'accepted' | 'declined' | 'withdrawn',
  ): Promise<Transfer> => presentTransfer(general, user, await answerTransfer(context, user, id, status));
  return {
    listTransferees: ({ caller, params, query }) =>
      listTransferees(general, caller.user, params.borderId, query),
    offerTransfer: async ({ caller: { user }, body }) =>
      presentTransfer(general, user, await offerTransfer(context, user, body)),
    listTransfers: ({ caller, query }) => listTransfers(general, caller.user, query),
    getTransfer: ({ caller, params }) => getTransfer(general, caller.user, params.transferId),
    acceptTransfer: ({ caller, params }) => answer(caller.user, params.transferId, 'accepted'),
    declineTransfer: ({ caller, params }) => answer(caller.user, params.transferId, 'declined'),
    withdrawTransfer: ({ caller, params }) => answer(caller.user, params.transferId, 'withdrawn'),
    createPosting: ({ caller, body }) => createPosting(context, caller.user, body),
    listPostings: ({ caller, query }) => listPostings(context, caller.user, query),
    async withdrawPosting({ caller, params }) {
      await withdrawPosting(context, caller.user, params.postingId);
    },
    resellRight: async ({ caller, body }) =>
      presentResale(general, await resellRight(context, caller.user, body)),
    listResales: ({ caller, query }) => listResales(general, caller.user, query),
    withdrawResale: async ({ caller, params }) =>
      presentResale(general, await withdrawResale(context, caller.user, params.resaleId)),
    listResoldCapacity: ({ caller, query }) => listResoldCapacity(general, caller.user, query),
    enterResalePrices: ({ caller, body }) => enterResalePrices(context, caller.user, body),
  };
}
