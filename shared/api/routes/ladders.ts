import {
  ladderSchema,
  newLadderSchema,
  receiptPageSchema,
  receiptQuerySchema,
  receiptSchema,
} from '../ladders';
import type { RouteTable } from '../route';

export const ladderRoutes = {
  getLadder: {
    method: 'GET',
    path: '/auctions/:auctionId/ladder',
    summary: "The latest version of the company's ladder",
    token: 'required',
    reply: ladderSchema,
  },
  submitLadder: {
    method: 'PUT',
    path: '/auctions/:auctionId/ladder',
    summary: "Replace the whole of the company's ladder",
    token: 'required',
    versioned: true,
    body: newLadderSchema,
    reply: receiptSchema,
  },
  withdrawLadder: {
    method: 'DELETE',
    path: '/auctions/:auctionId/ladder',
    summary: "Withdraw the company's ladder, as a new version with no bids",
    token: 'required',
    versioned: true,
    reply: receiptSchema,
  },
  listReceipts: {
    method: 'GET',
    path: '/auctions/:auctionId/receipts',
    summary: "The receipts of the company's ladder",
    token: 'required',
    query: receiptQuerySchema,
    reply: receiptPageSchema,
  },
} as const satisfies RouteTable;
