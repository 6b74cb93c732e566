import * as z from 'zod';
import { HORIZONS } from '../calendar/delivery';
import { PRODUCTS } from '../calendar/products';
import { ALL } from '../guards/limits';
import { MAX_MW } from '../limits';
import { termsSchema } from '../rulebooks/terms';
import { amountSchema, instantSchema, namedSchema } from './fields';
import { apiBidSchema } from './ladders';

export const MAX_BID_LIMITS = 100;

const MW_REMEDY = 'Give whole MW from 0 to 100,000';

export const bidLimitSchema = z.strictObject({
  direction: z
    .string()
    .max(40)
    .regex(/^[\w-]+$/, 'Give a direction such as AT-SI, or all')
    .describe('Such as AT-SI, or `all`'),
  horizon: z.enum([ALL, ...HORIZONS]),
  maxPrice: z
    .string()
    .regex(/^\d{1,5}\.\d\d$/, 'Give a price from 0.00 to 99999.99, with two decimals')
    .nullable()
    .describe('EUR/MWh. Where prices are for the whole period, it is multiplied by its hours'),
  maxMw: z
    .int(MW_REMEDY)
    .min(0, MW_REMEDY)
    .max(MAX_MW, MW_REMEDY)
    .nullable()
    .describe('Of all the bids of a ladder together, in any one hour'),
});
export type ApiBidLimit = z.infer<typeof bidLimitSchema>;

export const bidLimitsSchema = z.object({
  limits: z.array(bidLimitSchema).describe(`At most ${MAX_BID_LIMITS}. All that cover an auction hold in it`),
});

export const pastPricesSchema = z.object({
  past: z
    .object({ auctionCount: z.int(), lowest: amountSchema, highest: amountSchema })
    .nullable()
    .describe('Null if no auction of this kind has cleared'),
});

export const newStandingLadderSchema = z.strictObject({
  sourceId: z
    .string()
    .max(100)
    .regex(/^[\w-]+$/, 'Give the id of an auction')
    .describe('Any auction of the direction, horizon and product that it is for'),
  bids: z
    .array(z.strictObject(apiBidSchema.shape))
    .min(1, 'A standing ladder needs a bid. To end it, use DELETE')
    .describe("For that auction's hours"),
  replaces: z.uuid().nullable().default(null).describe("The id of the company's present one of this kind"),
  includesOpen: z
    .boolean()
    .default(false)
    .describe('Also for auctions that are open now, and in which the company has never had a ladder'),
});
export type NewStandingLadder = z.output<typeof newStandingLadderSchema>;

export const standingEntrySchema = z.object({
  id: z.string().describe('A new one with each change'),
  direction: z.string(),
  horizon: z.enum(HORIZONS),
  product: z.enum(PRODUCTS),
  sourceId: z.string().describe('The auction that the bids were written for'),
  delivery: z.string().describe("That auction's"),
  priceUnit: termsSchema.shape.priceUnit,
  bidCount: z.int(),
  setBy: namedSchema.describe("It is submitted in this trader's name"),
  setAt: instantSchema,
  isPaused: z.boolean().describe('Whether that user is suspended, or no longer a trader'),
});
export type StandingEntry = z.infer<typeof standingEntrySchema>;

export const standingLadderSchema = standingEntrySchema.extend({
  bids: z.array(apiBidSchema),
  placements: z
    .array(
      z.object({
        auctionId: z.string(),
        title: z.string(),
        at: instantSchema,
        obstacle: z.string().nullable().describe('Why it was not placed. Null if it was'),
      }),
    )
    .describe('The latest ten of this kind'),
});
export type StandingLadder = z.infer<typeof standingLadderSchema>;

export const standingPageSchema = z.object({
  ladders: z.array(standingEntrySchema),
  nextCursor: z.string().nullable(),
});
