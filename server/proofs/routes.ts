import type { proofRoutes } from '../../shared/api/routes/proofs';
import type { ApiHandlers } from '../handlers';
import { listKeys } from '../keys/store';
import type { Context } from '../platform/context';
import { getEvidence } from './evidence';

export function proofHandlers({ databases: { general } }: Context): ApiHandlers<typeof proofRoutes> {
  return {
    listSigningKeys: () => listKeys(general),
    getEvidence: ({ params, caller }) => getEvidence(general, params.auctionId, caller?.user),
  };
}
