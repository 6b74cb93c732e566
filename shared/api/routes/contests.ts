import { contestPageSchema, contestSchema, newAnswerSchema, newContestSchema } from '../contests';
import { pageQuerySchema } from '../fields';
import type { RouteTable } from '../route';

export const contestRoutes = {
  contestResult: {
    method: 'POST',
    path: '/auctions/:auctionId/contests',
    summary: 'Contest a result, as one of its bidders',
    token: 'required',
    body: newContestSchema,
    reply: contestSchema,
    status: 201,
  },
  listContests: {
    method: 'GET',
    path: '/auctions/:auctionId/contests',
    summary: "The company's own contests; for the office, all of them",
    token: 'required',
    query: pageQuerySchema,
    reply: contestPageSchema,
  },
  answerContest: {
    method: 'POST',
    path: '/auctions/:auctionId/contests/:contestId/answer',
    summary: 'Uphold or reject a contest',
    token: 'required',
    body: newAnswerSchema,
    reply: contestSchema,
  },
} as const satisfies RouteTable;
