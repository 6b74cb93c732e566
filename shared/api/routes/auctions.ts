import { auctionPageSchema, auctionQuerySchema, auctionSchema, newAuctionSchema } from '../auctions';
import type { RouteTable } from '../route';

export const auctionRoutes = {
  listAuctions: {
    method: 'GET',
    path: '/auctions',
    summary: 'List auctions',
    token: 'optional',
    query: auctionQuerySchema,
    reply: auctionPageSchema,
  },
  createAuction: {
    method: 'POST',
    path: '/auctions',
    summary: 'Create an auction as a draft',
    token: 'required',
    body: newAuctionSchema,
    reply: auctionSchema,
    status: 201,
  },
  getAuction: {
    method: 'GET',
    path: '/auctions/:auctionId',
    summary: 'One auction',
    token: 'optional',
    reply: auctionSchema,
  },
  discardAuction: {
    method: 'DELETE',
    path: '/auctions/:auctionId',
    summary: 'Discard a draft',
    token: 'required',
  },
  publishAuction: {
    method: 'POST',
    path: '/auctions/:auctionId/publish',
    summary: 'Publish a draft',
    token: 'required',
    reply: auctionSchema,
  },
} as const satisfies RouteTable;
