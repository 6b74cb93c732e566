import { MAX_LADDER_BYTES } from '../../limits';
import { pageQuerySchema } from '../fields';
import {
  bidLimitSchema,
  bidLimitsSchema,
  newStandingLadderSchema,
  pastPricesSchema,
  standingEntrySchema,
  standingLadderSchema,
  standingPageSchema,
} from '../guards';
import type { RouteTable } from '../route';

export const guardRoutes = {
  listBidLimits: {
    method: 'GET',
    path: '/bid-limits',
    summary: "The company's own limits on price and MW",
    token: 'required',
    reply: bidLimitsSchema,
  },
  setBidLimit: {
    method: 'PUT',
    path: '/bid-limits',
    summary: 'Set the limit for a direction and horizon. With neither a price nor MW, remove it',
    token: 'required',
    body: bidLimitSchema,
  },
  getPastPrices: {
    method: 'GET',
    path: '/auctions/:auctionId/past-prices',
    summary: 'The range of the clearing prices in the last 30 auctions of the same kind',
    token: 'optional',
    reply: pastPricesSchema,
  },
} as const satisfies RouteTable;

export const standingLadderRoutes = {
  setStandingLadder: {
    method: 'POST',
    // Paths are logged, so this one names no auction.
    path: '/standing-ladders',
    summary: 'Have these bids submitted whenever an auction of the same direction, horizon and product opens',
    token: 'required',
    maxBodyBytes: MAX_LADDER_BYTES,
    body: newStandingLadderSchema,
    reply: standingEntrySchema,
  },
  listStandingLadders: {
    method: 'GET',
    path: '/standing-ladders',
    summary: "List the company's standing ladders",
    token: 'required',
    query: pageQuerySchema,
    reply: standingPageSchema,
  },
  getStandingLadder: {
    method: 'GET',
    path: '/standing-ladders/:standingId',
    summary: 'A standing ladder with its bids, and what came of it lately',
    token: 'required',
    reply: standingLadderSchema,
  },
  endStandingLadder: {
    method: 'DELETE',
    path: '/standing-ladders/:standingId',
    summary: 'End a standing ladder. Ladders that it has placed stay in force',
    token: 'required',
  },
} as const satisfies RouteTable;
