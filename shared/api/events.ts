import * as z from 'zod';
import { instantSchema } from './fields';

/**
 * The `data` of a server-sent event. An event says only what to fetch again, never a bid. Those about an
 * auction carry an `id`, which `Last-Event-ID` resumes from. A client ignores a type that it does not know.
 */
export const serverEventSchema = z.discriminatedUnion('type', [
  /** First on every stream, then every 15 seconds, and whenever the demo's clock is moved. */
  z.object({ type: z.literal('clock'), now: instantSchema }),
  z.object({ type: z.literal('auction.published'), auctionId: z.string() }),
  z.object({ type: z.literal('auction.closed'), auctionId: z.string() }),
  z.object({ type: z.literal('auction.cleared'), auctionId: z.string() }),
  z.object({ type: z.literal('auction.cancelled'), auctionId: z.string() }),
  /** Its offer or its dates, whether it is held, or a contest of its result. */
  z.object({ type: z.literal('auction.changed'), auctionId: z.string() }),
  /** Something else that the company can see, such as its `notices`. */
  z.object({ type: z.literal('changed'), topic: z.string() }),
  /** To the ladder's own company only. */
  z.object({ type: z.literal('ladder.changed'), auctionId: z.string(), version: z.int() }),
]);
export type ServerEvent = z.infer<typeof serverEventSchema>;

export const HEARTBEAT_MS = 15_000;
