import type { documentRoutes } from '../../shared/api/routes/documents';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { takeBidDocument } from './bids';
import { allocationFile, resultFile, rightsFile, specificationFile } from './files';
import { takeSchedule } from './schedules';

export function documentHandlers(context: Context): ApiHandlers<typeof documentRoutes> {
  return {
    sendBidDocument: ({ caller, body }) => takeBidDocument(context, caller.user, body),
    sendSchedule: ({ caller, body }) => takeSchedule(context, caller.user, body),
    getSpecificationDocument: ({ caller, params }) =>
      specificationFile(context, params.auctionId, caller?.user),
    getResultDocument: ({ caller, params }) => resultFile(context, params.auctionId, caller?.user),
    getAllocationDocument: ({ caller, params }) => allocationFile(context, params.auctionId, caller.user),
    getRightsDocument: ({ caller, query }) => rightsFile(context, caller.user, query),
  };
}
