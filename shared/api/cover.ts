import * as z from 'zod';
import { MOVEMENT_KINDS } from '../participants/cover-ledger';
import { RATINGS } from '../participants/ratings';
import {
  amountSchema,
  bookedAmountSchema,
  daySchema,
  instantSchema,
  signedAmountSchema,
  wordsSchema,
} from './fields';

const guaranteeTerms = {
  amount: bookedAmountSchema.describe('Its whole amount'),
  rating: z.enum(RATINGS).describe("The bank's long-term rating, on the scale of S&P and Fitch"),
  expiresOn: daySchema.describe('The last day on which it is valid'),
};

export const newMovementSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('guarantee-lodged'),
    bank: wordsSchema(100),
    reference: wordsSchema(60).describe("The bank's number for it"),
    ...guaranteeTerms,
  }),
  z.strictObject({
    kind: z.literal('guarantee-amended'),
    guaranteeId: z.string().max(40),
    ...guaranteeTerms,
  }),
  z.strictObject({
    kind: z.enum(['release-requested', 'release-withdrawn', 'guarantee-released']),
    guaranteeId: z.string().max(40),
  }),
  z.strictObject({ kind: z.literal('repayment-requested'), amount: bookedAmountSchema }),
  z.strictObject({ kind: z.literal('repayment-withdrawn') }),
  z.strictObject({
    kind: z.enum(['deposit-paid-in', 'deposit-repaid']),
    amount: bookedAmountSchema,
    reference: wordsSchema(60).describe(
      'Of the payment. A second booking of the same kind and reference is refused',
    ),
  }),
]);
export type NewMovement = z.infer<typeof newMovementSchema>;

const guaranteeFacts = { id: z.string(), bank: z.string(), rating: z.enum(RATINGS), expiresOn: z.string() };

/** What a company holds with one office. */
export const coverAccountSchema = z.object({
  officeId: z.string(),
  office: z.string(),
  vatPercent: z.string().nullable().describe('Null until the office has set it'),
  vatRates: z
    .array(z.object({ since: instantSchema, percent: z.string() }))
    .describe('All so far, the latest first'),
  guarantees: z.array(
    z.object({
      ...guaranteeFacts,
      reference: z.string(),
      amount: amountSchema,
      releaseRequestedAt: instantSchema.nullable(),
    }),
  ),
  deposit: amountSchema,
  repayment: z
    .object({ amount: amountSchema, requestedAt: instantSchema, dueOn: z.string().nullable() })
    .nullable()
    .describe('The part of the deposit that is asked back'),
});
export type CoverAccount = z.infer<typeof coverAccountSchema>;

export const coverSchema = coverAccountSchema.extend({
  unsettled: signedAmountSchema.describe(
    'Won in auctions whose bids use cover, with VAT, and not yet settled',
  ),
  bidding: z
    .object({ inUse: amountSchema, free: signedAmountSchema.describe('For an auction tomorrow') })
    .nullable()
    .describe(
      "Only for the company's own users, since it follows from sealed bids, and where bids use cover",
    ),
  credit: z
    .object({
      owed: signedAmountSchema.describe('Open invoices, and wins that are not yet invoiced, with VAT'),
      limit: amountSchema.describe('For a gate today'),
    })
    .optional()
    .describe('Where a rulebook of the office has a credit limit'),
});
export type Cover = z.infer<typeof coverSchema>;

const movementSchema = z.object({
  number: z.int().describe('From 1, for this company and office'),
  kind: z.enum(MOVEMENT_KINDS),
  at: instantSchema,
  amount: amountSchema,
  reference: z.string(),
  guarantee: z.object(guaranteeFacts).nullable(),
});
export type ApiMovement = z.infer<typeof movementSchema>;

export const movementPageSchema = z.object({
  movements: z.array(movementSchema).describe('Earliest first'),
  nextCursor: z.string().nullable(),
});

export const eligibilitySchema = z.object({
  barred: z.string().nullable().describe("Why the caller's company may not bid in the auction"),
  cover: z
    .object({
      officeId: z.string(),
      asOf: instantSchema.describe('Cover that is booked later does not count for this auction'),
      isCreditLimit: z
        .literal(true)
        .optional()
        .describe(
          'A ladder then uses the most that it could cost, and is held to the limit only at the gate',
        ),
      vatPercent: z.string(),
      limit: signedAmountSchema.describe('What all its bids together may use: its cover less unsettled wins'),
      uses: z.array(z.object({ auctionId: z.string(), amount: amountSchema })).describe('By ladder in force'),
    })
    .nullable()
    .describe('Null where bids use no cover'),
});
export type Eligibility = z.infer<typeof eligibilitySchema>;
