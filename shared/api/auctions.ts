import * as z from 'zod';
import { OFFER_STATUSES } from '../auction/specification';
import { HORIZONS } from '../calendar/delivery';
import { peakHoursSchema, PRODUCTS } from '../calendar/products';
import { termsSchema } from '../rulebooks/terms';
import { instantSchema, pageFields } from './fields';

/**
 * `announced` is published but not yet open. `held` is past its gate and still sealed; `closed` is no longer
 * sealed, and has no result yet.
 */
export const AUCTION_STATUSES = [
  'draft',
  'announced',
  'open',
  'held',
  'closed',
  'cleared',
  'cancelled',
] as const;
export type AuctionStatus = (typeof AUCTION_STATUSES)[number];

export const HOLD_REASONS = ['too-late', 'restore', 'outage', 'no-offer', 'requested'] as const;

export const holdSchema = z.object({
  reason: z.enum(HOLD_REASONS),
  text: z.string().describe('The reason as a sentence'),
});
export type Hold = z.infer<typeof holdSchema>;

export const maintenanceSchema = z.strictObject({
  from: instantSchema,
  to: instantSchema,
  offeredMw: z.number().describe('What remains of the offer meanwhile'),
});

export const auctionSchema = z.object({
  id: z.string().describe('Such as AT-SI-2027-03-28, AT-SI-2027-03-PEAK, or AT-SI-2027-R2 for a second run'),
  office: z.string().describe('The name of the auction office'),
  rulebook: z.string(),
  direction: z.string(),
  horizon: z.enum(HORIZONS),
  delivery: z.string(),
  product: z.enum(PRODUCTS),
  run: z.int().describe('From 1. A cancelled auction may be run again'),
  rerunId: z.string().nullable().describe('The auction that has taken the place of this cancelled one'),
  offeredMw: z.array(z.int()).describe('One for each hour of a daily auction, else one. All 0 with no offer'),
  offerStatus: z.enum(OFFER_STATUSES),
  maintenance: z.array(maintenanceSchema),
  offerDueAt: instantSchema.describe('When the final offer must be published'),
  opensAt: instantSchema,
  closesAt: instantSchema.describe('The gate. A ladder received at this instant is late'),
  resultsDueAt: instantSchema,
  contestUntil: instantSchema,
  status: z.enum(AUCTION_STATUSES),
  reason: z.string().nullable().describe('Why it was last postponed, or why it was cancelled'),
  hold: holdSchema.nullable().describe('Why it is held, while it is'),
  holdsAtGate: z.boolean().describe('Whether it stays sealed at its gate until the office closes it'),
  needsApproval: z.boolean().describe('Whether its result waits for the office'),
  isProvisional: z
    .boolean()
    .describe('Whether its result can still be contested, or a contest is unanswered'),
  hasBook: z.boolean().describe('Whether it has been closed, so that its office can read the bids'),
  isOwn: z.boolean().describe("Whether the caller's office holds it"),
  terms: termsSchema,
  ownLadder: z
    .object({ version: z.int(), bidCount: z.int() })
    .nullable()
    .describe("The latest version of the caller's company. A withdrawn one has no bids"),
  ladderCount: z.int().nullable().describe('For the office only: how many companies have bid online'),
});
export type Auction = z.infer<typeof auctionSchema>;

export const newAuctionSchema = z.strictObject({
  direction: z.string().max(40).describe('Its border must be set up, and gives the rulebook'),
  horizon: z.enum(HORIZONS),
  delivery: z.string().max(40),
  product: z.enum(PRODUCTS).optional().describe('Long-term auctions only. Default: base'),
  offeredMw: z
    .array(z.number())
    .min(1)
    .max(25)
    .optional()
    .describe('The final offer: one figure, or one for each hour of a day. Without it, the offer follows'),
  offerDueAt: instantSchema.optional().describe('Default: the gate'),
  opensAt: instantSchema.optional().describe('Default: as soon as it is published'),
  closesAt: instantSchema,
  resultsDueAt: instantSchema.optional().describe('Default: the gate'),
  contestUntil: instantSchema.optional().describe("Default: the rulebook's time after the results"),
  needsApproval: z.boolean().optional().describe('Default: the result publishes by itself'),
  peakHours: peakHoursSchema.optional().describe("Default: the rulebook's"),
  publishesCurve: z.boolean().optional().describe("Default: the rulebook's"),
});
export type NewAuction = z.infer<typeof newAuctionSchema>;

export const auctionQuerySchema = z.strictObject({
  phase: z
    .enum(['current', 'past'])
    .default('current')
    .describe('Current auctions come nearest gate first. Past ones, cleared or cancelled, latest gate first'),
  direction: z.string().max(40).optional(),
  horizon: z.enum(HORIZONS).optional(),
  product: z.enum(PRODUCTS).optional(),
  having: z
    .enum(['own-bids', 'curve'])
    .optional()
    .describe("Only those with bids of the caller's company in force, or with a published curve"),
  ...pageFields,
});

export const auctionPageSchema = z.object({
  auctions: z.array(auctionSchema),
  nextCursor: z.string().nullable(),
});
export type AuctionPage = z.infer<typeof auctionPageSchema>;
