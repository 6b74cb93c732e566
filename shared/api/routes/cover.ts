import { coverSchema, movementPageSchema, newMovementSchema, eligibilitySchema } from '../cover';
import { pageQuerySchema } from '../fields';
import type { RouteTable } from '../route';

const COVER = '/participants/:participantId/cover/:officeId';

export const coverRoutes = {
  getCover: {
    method: 'GET',
    path: COVER,
    summary: "A participant's guarantees and deposit with one office",
    token: 'required',
    reply: coverSchema,
  },
  listCoverMovements: {
    method: 'GET',
    path: `${COVER}/movements`,
    summary: 'List the movements of that cover',
    token: 'required',
    query: pageQuerySchema,
    reply: movementPageSchema,
  },
  bookCoverMovement: {
    method: 'POST',
    path: `${COVER}/movements`,
    summary: 'Book a movement. A participant may only ask for cover back, or withdraw that request',
    token: 'required',
    body: newMovementSchema,
  },
  getEligibility: {
    method: 'GET',
    path: '/auctions/:auctionId/eligibility',
    summary: "Whether the caller's company may bid, and the cover that its bids may use",
    token: 'required',
    reply: eligibilitySchema,
  },
} as const satisfies RouteTable;
