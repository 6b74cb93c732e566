import type * as z from 'zod';
import { credentialsSchema, newSessionSchema, serverInfoSchema, sessionSchema } from './accounts';
import { auctionPageSchema, auctionQuerySchema, auctionSchema, newAuctionSchema } from './auctions';
import { clockMoveSchema, clockSchema, demoAccountsSchema } from './demo';
import {
  ladderSchema,
  newLadderSchema,
  receiptPageSchema,
  receiptQuerySchema,
  receiptSchema,
} from './ladders';
import { awardSchema, bookSchema, curveSchema, resultSchema } from './results';

export const API_BASE = '/api/v1';

/** The event stream. It needs a token, and is no JSON route. */
export const EVENTS_PATH = '/events';

export interface Route {
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Below `API_BASE`, with `:name` for a parameter. */
  readonly path: string;
  readonly summary: string;
  /** Whether a bearer token is needed. What a role may do is decided by the server. */
  readonly token: 'none' | 'optional' | 'required';
  /** Needs `If-Match` with the ladder's version and an `Idempotency-Key`. */
  readonly versioned?: true;
  readonly query?: z.ZodType;
  readonly body?: z.ZodType;
  /** Without one, the reply is 204. */
  readonly reply?: z.ZodType;
  /** Default: 200. */
  readonly status?: 201;
}

export const routes = {
  getServer: {
    method: 'GET',
    path: '/server',
    summary: "The server's time and versions",
    token: 'none',
    reply: serverInfoSchema,
  },
  signIn: {
    method: 'POST',
    path: '/sessions',
    summary: 'Sign in with a password',
    token: 'none',
    body: credentialsSchema,
    reply: newSessionSchema,
    status: 201,
  },
  getSession: {
    method: 'GET',
    path: '/sessions/current',
    summary: 'Who is signed in',
    token: 'required',
    reply: sessionSchema,
  },
  signOut: { method: 'DELETE', path: '/sessions/current', summary: 'Sign out', token: 'required' },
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
    summary: "The cleared bid book, for the office's operators and auditors",
    token: 'required',
    reply: bookSchema,
  },
} as const satisfies Record<string, Route>;

/** These exist only under `tieline demo`. */
export const demoRoutes = {
  getDemoAccounts: {
    method: 'GET',
    path: '/demo/accounts',
    summary: 'The accounts of the demo',
    token: 'none',
    reply: demoAccountsSchema,
  },
  moveDemoClock: {
    method: 'POST',
    path: '/demo/clock',
    summary: "Move the demo's clock on, as its operator. Replies once what became due is done",
    token: 'required',
    body: clockMoveSchema,
    reply: clockSchema,
  },
} as const satisfies Record<string, Route>;

/** The parameters of a path, by name. */
export type PathParameters<Path extends string> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Record<Name, string> & PathParameters<Rest>
  : Path extends `${string}:${infer Name}`
    ? Record<Name, string>
    : unknown;

export type ReplyOf<R extends Route> = R extends { reply: infer Schema } ? z.output<Schema> : undefined;
