import * as z from 'zod';
import { PRODUCTS } from '../calendar/products';
import { MAX_MW } from '../limits';
import { PRICE_BASES } from '../secondary/resale-pay';
import {
  amountSchema,
  daySchema as day,
  directionSchema as direction,
  idempotencyKeySchema,
  instantSchema,
  namedSchema,
  pageFields,
  wordsSchema,
} from './fields';

/** A leap year. With the largest figure in every hour, a body is still within its limit. */
export const MAX_TRANSFER_HOURS = 8784;

const nextCursor = z.string().nullable();
const wholeMw = (least: number): z.ZodInt =>
  z.int('Use whole MW').min(least, `Use at least ${least} MW`).max(MAX_MW, `Use at most ${MAX_MW} MW`);
const price = z.string().regex(/^\d{1,5}\.\d\d$/, 'Write a price with two decimals, like 4.50');

export const transfereePageSchema = z.object({
  companies: z.array(namedSchema).describe('By name'),
  nextCursor,
});
export type TransfereePage = z.infer<typeof transfereePageSchema>;

export const TRANSFER_STATUSES = ['pending', 'accepted', 'declined', 'withdrawn', 'lapsed', 'void'] as const;
export type TransferStatus = (typeof TRANSFER_STATUSES)[number];

export const newTransferSchema = z.strictObject({
  idempotencyKey: idempotencyKeySchema,
  rightId: z.uuid(),
  transfereeId: z.uuid(),
  days: z
    .strictObject({ first: day, last: day, mw: wholeMw(1) })
    .optional()
    .describe("The same MW in all hours of the right's product on these days. Send this or `hours`"),
  hours: z
    .strictObject({ from: instantSchema, mw: z.array(wholeMw(0)).min(1).max(MAX_TRANSFER_HOURS) })
    .optional()
    .describe('One figure for each hour from a full hour on'),
});
export type NewTransfer = z.infer<typeof newTransferSchema>;

const volume = {
  leastMw: z.int().describe('In the hours that have any'),
  mostMw: z.int(),
  mwh: z.int(),
};

export const transferSchema = z.object({
  id: z.string(),
  status: z.enum(TRANSFER_STATUSES).describe('`void`: the transferor could no longer honour it'),
  transferor: namedSchema,
  transferee: namedSchema,
  direction: z.string(),
  auctionId: z.string().describe('Where the right was first won'),
  auctionTitle: z.string(),
  price: amountSchema.describe("That auction's, which the right keeps"),
  priceUnit: z.string(),
  rightId: z.string().nullable().describe("The reader's own: the right given from, or the one received"),
  from: instantSchema,
  to: instantSchema,
  ...volume,
  offeredAt: instantSchema,
  deadline: instantSchema,
  endedAt: instantSchema.nullable(),
  reason: z.string().nullable().describe('Why it is void. The transferee is not told'),
});
export type Transfer = z.infer<typeof transferSchema>;

export const transferHoursSchema = transferSchema.extend({
  mw: z.array(z.int()).describe('For each hour from `from`'),
});
export type TransferHours = z.infer<typeof transferHoursSchema>;

export const transferQuerySchema = z.strictObject({
  ...pageFields,
  status: z.enum(TRANSFER_STATUSES).optional(),
});

export const transferPageSchema = z.object({
  transfers: z.array(transferSchema).describe('Latest first'),
  nextCursor,
});
export type TransferPage = z.infer<typeof transferPageSchema>;

export const POSTING_SIDES = ['buy', 'sell'] as const;

export const newPostingSchema = z.strictObject({
  side: z.enum(POSTING_SIDES),
  direction,
  product: z.enum(PRODUCTS).default('base'),
  firstDay: day,
  lastDay: day,
  mw: wholeMw(1),
  price: price.optional().describe('EUR/MWh. The two companies settle it between them'),
  note: wordsSchema(300).optional().describe('Such as whom to call'),
  expiresAt: instantSchema.optional().describe('Default: the deadline for a transfer from its first day'),
});
export type NewPosting = z.output<typeof newPostingSchema>;

export const postingSchema = z.object({
  id: z.string(),
  company: namedSchema,
  side: z.enum(POSTING_SIDES),
  direction: z.string(),
  product: z.enum(PRODUCTS),
  firstDay: z.string(),
  lastDay: z.string(),
  mw: z.int(),
  price: amountSchema.nullable(),
  note: z.string().nullable(),
  postedAt: instantSchema,
  expiresAt: instantSchema,
});
export type Posting = z.infer<typeof postingSchema>;

export const postingPageSchema = z.object({
  postings: z.array(postingSchema).describe('Latest first'),
  nextCursor,
});
export type PostingPage = z.infer<typeof postingPageSchema>;

export const RESALE_STATUSES = ['pending', 'returned', 'settled', 'withdrawn', 'void'] as const;
export type ResaleStatus = (typeof RESALE_STATUSES)[number];

export const newResaleSchema = z.strictObject({
  idempotencyKey: idempotencyKeySchema,
  rightId: z.uuid(),
  delivery: z.string().max(20).describe('The quarter, month or day whose auction is to sell it'),
  mw: z
    .array(wholeMw(0))
    .min(1)
    .max(25)
    .describe("One figure for all hours of the right's product or, where the rules allow, one for each hour"),
});
export type NewResale = z.infer<typeof newResaleSchema>;

export const resaleSchema = z.object({
  id: z.string(),
  status: z
    .enum(RESALE_STATUSES)
    .describe('`pending` until its deadline, `returned` from then on, and `settled` once it has a price'),
  holder: namedSchema,
  rightId: z.string(),
  rightTitle: z.string().describe('The auction in which the right was first won'),
  originalPrice: amountSchema,
  direction: z.string(),
  delivery: z.string(),
  product: z.enum(PRODUCTS).describe('Of the auction that sells it'),
  isHeldElsewhere: z.boolean().describe("Whether an operator enters that auction's prices"),
  mw: z.array(z.int()).describe('One figure for a month, or one for each hour of a day'),
  ...volume,
  madeAt: instantSchema,
  deadline: instantSchema,
  reason: z.string().nullable().describe('Why it is void'),
  amount: amountSchema.nullable().describe('What the holder is paid, net of VAT'),
  lines: z.array(
    z.object({
      mwh: z.int(),
      price: amountSchema,
      amount: amountSchema,
      basis: z.enum(PRICE_BASES),
      reason: z.string(),
    }),
  ),
});
export type Resale = z.infer<typeof resaleSchema>;

export const resaleQuerySchema = z.strictObject({
  ...pageFields,
  status: z.enum(RESALE_STATUSES).optional(),
});

export const resalePageSchema = z.object({
  resales: z.array(resaleSchema).describe('Latest first'),
  nextCursor,
});
export type ResalePage = z.infer<typeof resalePageSchema>;

export const resoldPageSchema = z.object({
  auctions: z.array(
    z.object({ auctionId: z.string(), resoldMw: z.array(z.int()).describe('For each of its periods') }),
  ),
  nextCursor,
});
export type ResoldPage = z.infer<typeof resoldPageSchema>;

export const resalePricesSchema = z.strictObject({
  direction,
  day,
  prices: z
    .array(price)
    .min(1)
    .max(25)
    .nullable()
    .describe('One figure, or one for each hour. `null`: the auction was cancelled'),
});
export type ResalePrices = z.infer<typeof resalePricesSchema>;

export const resaleTotalSchema = z.object({ resales: z.int(), amount: amountSchema });
export type ResaleTotal = z.infer<typeof resaleTotalSchema>;
