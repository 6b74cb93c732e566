import * as z from 'zod';
import type { Bid } from '../auction/bid';
import type { BidResult } from '../auction/bid-result';
import { BID_STATUSES } from '../auction/outcome';
import { moneyText } from '../units/money';
import { priceText } from '../units/quantities';
import { amountSchema, instantSchema, namedSchema } from './fields';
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
    .array(
      apiBidSchema
        .omit({ reference: true })
        .extend({ rank: z.int().describe('From 1'), allocatedMw: z.int() }),
    )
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
  return Object.assign(toApiBid(bid), {
    status: result.status,
    allocatedMw: result.allocatedMw,
    clearingPrice: result.clearingPriceCents === null ? null : priceText(result.clearingPriceCents),
    amount: moneyText(result.amount),
    reasonCode: result.reasonCode,
    reason: result.reason,
  });
}

/** What one company won. One that did not bid gets version 0, no bids and nothing won. */
export const awardSchema = z.object({
  auctionId: z.string(),
  version: z.int().describe('The version of its ladder that was cleared'),
  allocatedMw: z.array(z.int()).describe('In each period'),
  amount: amountSchema.describe('EUR for the whole delivery period, net of VAT'),
  bids: z
    .array(
      clearedBidSchema.extend({
        rank: z
          .int()
          .nullable()
          .describe('In the anonymous curve, if that is published and the bid is in it'),
        rankedMw: z.int().describe('What it asked for after any trimming; 0 if it is invalid'),
      }),
    )
    .describe("In the ladder's order"),
});
export type Award = z.infer<typeof awardSchema>;

/** A ladder that was in force at the gate, with all that its clearing depends on. */
export const bookLadderSchema = z.object({
  company: namedSchema,
  version: z.int(),
  contentHash: z.string(),
  group: z.string().nullable().describe('The same text for related companies'),
  barred: z.string().nullable().describe('Why the company was no longer allowed to bid at the gate'),
  amount: amountSchema.nullable().describe('What the published result has it pay'),
  bids: z.array(
    apiBidSchema.extend({
      timeStamp: instantSchema,
      arrival: z.int().describe('Among equal time stamps, the lower goes first'),
      row: z.int().describe('And then the lower row'),
      dropped: z.string().optional().describe('Why the credit limit dropped it at the gate'),
    }),
  ),
});
export type BookLadder = z.infer<typeof bookLadderSchema>;

export const bookPageSchema = z.object({
  ladders: z.array(bookLadderSchema),
  ladderCount: z.int().describe('On all pages'),
  nextCursor: z.string().nullable(),
});
export type BookPage = z.infer<typeof bookPageSchema>;
