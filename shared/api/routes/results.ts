import { pageQuerySchema } from '../fields';
import { awardSchema, bookPageSchema, curveSchema, resultSchema } from '../results';
import type { RouteTable } from '../route';

export const resultRoutes = {
  getResult: {
    method: 'GET',
    path: '/auctions/:auctionId/result',
    summary: 'The public result',
    token: 'optional',
    reply: resultSchema,
  },
  getCurve: {
    method: 'GET',
    path: '/auctions/:auctionId/curve',
    summary: 'The anonymous bid curve, where the office publishes it',
    token: 'optional',
    reply: curveSchema,
  },
  getAward: {
    method: 'GET',
    path: '/auctions/:auctionId/award',
    summary: "The company's own result, with the reason for each bid",
    token: 'required',
    reply: awardSchema,
  },
  getBook: {
    method: 'GET',
    path: '/auctions/:auctionId/book',
    summary: "The ladders of a closed auction, for the office's operators and auditors",
    token: 'required',
    query: pageQuerySchema,
    reply: bookPageSchema,
  },
  approveResult: {
    method: 'POST',
    path: '/auctions/:auctionId/approve',
    summary: 'Publish a result that waits for approval',
    token: 'required',
    reply: resultSchema,
  },
} as const satisfies RouteTable;
