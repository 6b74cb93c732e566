import * as z from 'zod';
import { HORIZONS } from '../calendar/delivery';
import { peakHoursSchema, PRODUCTS } from '../calendar/products';
import { termsSchema } from '../rulebooks/terms';
import { instantSchema } from './accounts';

/** `announced` is published but not yet open; `closed` is past its gate and has no result yet. */
export const AUCTION_STATUSES = ['draft', 'announced', 'open', 'closed', 'cleared'] as const;
export type AuctionStatus = (typeof AUCTION_STATUSES)[number];

export const auctionSchema = z.object({
  id: z.string().describe('Such as AT-SI-2027-03-28, or AT-SI-2027-03-PEAK for a long-term product'),
  office: z.string().describe('The name of the auction office'),
  rulebook: z.string(),
  direction: z.string(),
  horizon: z.enum(HORIZONS),
  delivery: z.string(),
  product: z.enum(PRODUCTS),
  offeredMw: z.array(z.int()).describe('One for each hour of a daily auction, else one'),
  opensAt: instantSchema,
  closesAt: instantSchema.describe('The gate. A ladder received at this instant is late'),
  status: z.enum(AUCTION_STATUSES),
  terms: termsSchema,
  ownLadder: z
    .object({ version: z.int(), bidCount: z.int() })
    .nullable()
    .describe("The latest version of the caller's company. A withdrawn one has no bids"),
  ladderCount: z.int().nullable().describe('For the office only: how many companies have bids in force'),
});
export type Auction = z.infer<typeof auctionSchema>;

export const newAuctionSchema = z.strictObject({
  rulebook: z.string().max(40),
  direction: z.string().max(40),
  horizon: z.enum(HORIZONS),
  delivery: z.string().max(40),
  product: z.enum(PRODUCTS).optional().describe('Long-term auctions only. Default: base'),
  offeredMw: z
    .array(z.number())
    .min(1)
    .max(25)
    .describe('A daily auction takes one figure, or one for each hour'),
  opensAt: instantSchema.optional().describe('Default: as soon as it is published'),
  closesAt: instantSchema,
  peakHours: peakHoursSchema.optional().describe("Default: the rulebook's"),
  publishesCurve: z.boolean().optional().describe("Default: the rulebook's"),
});
export type NewAuction = z.infer<typeof newAuctionSchema>;

export const auctionQuerySchema = z.strictObject({
  phase: z
    .enum(['current', 'past'])
    .default('current')
    .describe('Current auctions have no result yet and come nearest gate first; past ones latest gate first'),
  direction: z.string().max(40).optional(),
  horizon: z.enum(HORIZONS).optional(),
  product: z.enum(PRODUCTS).optional(),
  having: z
    .enum(['own-bids', 'curve'])
    .optional()
    .describe("Only those with bids of the caller's company in force, or with a published curve"),
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z.string().max(200).optional(),
});

export const auctionPageSchema = z.object({
  auctions: z.array(auctionSchema),
  nextCursor: z.string().nullable(),
});
export type AuctionPage = z.infer<typeof auctionPageSchema>;
