import { enteredFormSchema, fallbackPageSchema, newFallbackEntrySchema, strikingSchema } from '../fallback';
import { pageQuerySchema } from '../fields';
import type { RouteTable } from '../route';

export const fallbackRoutes = {
  enterFallback: {
    method: 'POST',
    path: '/auctions/:auctionId/fallback-entries',
    summary: "Enter a form that came by fax or in an envelope, on a participant's behalf",
    token: 'required',
    body: newFallbackEntrySchema,
    reply: enteredFormSchema,
    status: 201,
  },
  strikeFallbackEntry: {
    method: 'POST',
    path: '/auctions/:auctionId/fallback-entries/:entryId/strike',
    summary: 'Take back a mistyped entry, while the bids are sealed',
    token: 'required',
    body: strikingSchema,
  },
  listFallbackEntries: {
    method: 'GET',
    path: '/auctions/:auctionId/fallback-entries',
    summary: 'The forms that the office has entered, without their bids',
    token: 'required',
    query: pageQuerySchema,
    reply: fallbackPageSchema,
  },
} as const satisfies RouteTable;
