import { evidenceSchema } from '../evidence';
import type { RouteTable } from '../route';
import { keyListSchema } from '../signatures';

export const proofRoutes = {
  listSigningKeys: {
    method: 'GET',
    path: '/signing-keys',
    summary: 'The public keys that sign receipts and results',
    token: 'none',
    reply: keyListSchema,
  },
  getEvidence: {
    method: 'GET',
    path: '/auctions/:auctionId/evidence',
    summary:
      "What `tieline verify` checks: the signed result, with a bidder's own ladder or the office's whole book",
    token: 'optional',
    isSlow: true,
    reply: evidenceSchema,
  },
} as const satisfies RouteTable;
