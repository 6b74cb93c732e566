import {
  coverSchema,
  movementPageSchema,
  movementQuerySchema,
  newMovementSchema,
  standingSchema,
} from '../cover';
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
    query: movementQuerySchema,
    reply: movementPageSchema,
  },
  bookCoverMovement: {
    method: 'POST',
    path: `${COVER}/movements`,
    summary: 'Book a movement. A participant may only ask for cover back, or withdraw that request',
    token: 'required',
    body: newMovementSchema,
  },
  getStanding: {
    method: 'GET',
    path: '/auctions/:auctionId/standing',
    summary: "Whether the caller's company may bid, and the cover that its bids may use",
    token: 'required',
    reply: standingSchema,
  },
} as const satisfies RouteTable;
