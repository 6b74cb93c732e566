import * as z from 'zod';
import type { Bid } from '../auction/bid';
import type { BidResult } from '../auction/bid-result';
import { BID_STATUSES } from '../auction/outcome';
import { moneyText } from '../units/money';
import { priceText } from '../units/quantities';
import { amountSchema, instantSchema } from './fields';
import { apiBidSchema, toApiBid } from './ladders';

const turnout = { bidders: z.int(), winners: z.int() };

/** What everyone may see. */
export const resultSchema = z.object({
  auctionId: z.string(),
  publishedAt: instantSchema,
  rulesVersion: z.int(),
  ...turnout,
  congestionIncome: amountSchema,
  periods: z.array(
    z.object({
      offeredMw: z.int(),
      requestedMw: z.int(),
      allocatedMw: z.int(),
      price: amountSchema,
      ...turnout,
    }),
  ),
});
export type Result = z.infer<typeof resultSchema>;

export const curveSchema = z.object({
  auctionId: z.string(),
  bids: z
    .array(apiBidSchema.omit({ reference: true }).extend({ allocatedMw: z.int() }))
    .describe('Valid bids in merit order, after any trimming'),
});
export type Curve = z.infer<typeof curveSchema>;

export const clearedBidSchema = apiBidSchema.extend({
  status: z.enum(BID_STATUSES),
  allocatedMw: z.int(),
  clearingPrice: amountSchema.nullable().describe('None for a block bid or an invalid one'),
  amount: amountSchema,
  reasonCode: z.string(),
  reason: z.string(),
});
export type ClearedBid = z.infer<typeof clearedBidSchema>;

export function toClearedBid(bid: Bid, result: BidResult): ClearedBid {
  return {
    ...toApiBid(bid),
    status: result.status,
    allocatedMw: result.allocatedMw,
    clearingPrice: result.clearingPriceCents === null ? null : priceText(result.clearingPriceCents),
    amount: moneyText(result.amount),
    reasonCode: result.reasonCode,
    reason: result.reason,
  };
}

/** What one company won. One that did not bid gets version 0, no bids and nothing won. */
export const awardSchema = z.object({
  auctionId: z.string(),
  version: z.int().describe('The version of its ladder that was cleared'),
  allocatedMw: z.array(z.int()).describe('In each period'),
  amount: amountSchema.describe('EUR for the whole delivery period, net of VAT'),
  bids: z.array(clearedBidSchema).describe("In the ladder's order"),
});
export type Award = z.infer<typeof awardSchema>;

/** Every ladder that was cleared. For the office, once the auction is closed. */
export const bookSchema = z.object({
  auctionId: z.string(),
  ladders: z.array(
    z.object({
      company: z.object({ id: z.string(), name: z.string() }),
      version: z.int(),
      contentHash: z.string(),
      bids: z.array(clearedBidSchema.extend({ timeStamp: instantSchema })),
    }),
  ),
});
export type BidBook = z.infer<typeof bookSchema>;
