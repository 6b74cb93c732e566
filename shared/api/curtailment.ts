import * as z from 'zod';
import { SETTLEMENTS } from '../curtailment/compensation';
import { MAX_CURTAILED_HOURS } from '../curtailment/periods';
import { MAX_MW } from '../limits';
import { RIGHT_CLASSES } from '../rights/ledger';
import {
  amountSchema,
  directionSchema,
  instantSchema,
  monthSchema,
  namedSchema,
  pageFields,
  wordsSchema,
} from './fields';
import { capSchema, spreadSchema } from './spreads';

export const MAX_CAUSE_LENGTH = 500;

export const curtailedPeriodSchema = z.strictObject({
  from: instantSchema.describe('On a full hour'),
  to: instantSchema.describe('The end of its last hour'),
  remainingMw: z.int().min(0).max(MAX_MW),
});

export const curtailmentOrderSchema = z.strictObject({
  direction: directionSchema,
  periods: z.array(curtailedPeriodSchema).min(1).max(MAX_CURTAILED_HOURS),
  isForceMajeure: z.boolean(),
  cause: wordsSchema(MAX_CAUSE_LENGTH).describe('Holders and counterparts read it'),
});
export type CurtailmentOrder = z.infer<typeof curtailmentOrderSchema>;

export const curtailmentConfirmationSchema = z.strictObject({
  ...curtailmentOrderSchema.shape,
  fingerprint: z.string().max(64).describe("The preview's. Sent twice, a confirmation curtails once"),
});
export type CurtailmentConfirmation = z.infer<typeof curtailmentConfirmationSchema>;

const totalsSchema = z.object({
  mwh: z.int().describe('Cut from rights'),
  paidOut: amountSchema,
  offInvoice: amountSchema.describe('For rights that are not yet paid for'),
  unpricedMwh: z.int().optional().describe('They wait for their day-ahead spread, and are in neither amount'),
});
export type CurtailmentTotals = z.infer<typeof totalsSchema>;

const cutMwSchema = z.array(z.int()).describe('One for each of `hours`');

export const curtailmentPreviewSchema = z.object({
  fingerprint: z.string().describe('Of the order and of all that its outcome depends on'),
  at: instantSchema,
  ...totalsSchema.shape,
  hours: z.array(
    z.object({
      startsAt: instantSchema,
      limitMw: z.int(),
      beforeMw: z.int().describe('Held, and on offer where that is cut first'),
      afterMw: z.int(),
      spread: spreadSchema.nullable().optional().describe('Where it is paid. Null until it is entered'),
    }),
  ),
  caps: z
    .array(capSchema.extend({ isReached: z.boolean().describe('Whether it reduces what this one pays') }))
    .optional()
    .describe('Where the spread is paid: for each year, before this curtailment'),
  offers: z
    .array(z.object({ auctionId: z.string(), title: z.string(), cutMw: cutMwSchema }))
    .describe('The offers that are lowered'),
  cuts: z
    .array(
      z.object({
        holder: namedSchema,
        class: z.enum(RIGHT_CLASSES),
        cutMw: cutMwSchema,
        ...totalsSchema.shape,
      }),
    )
    .describe('By holder, and then in the order in which classes are cut'),
  stillSelling: z
    .array(z.object({ auctionId: z.string(), title: z.string() }))
    .describe('Auctions of these hours whose offer this leaves alone, and whose awards are yet to come'),
});
export type CurtailmentPreview = z.infer<typeof curtailmentPreviewSchema>;

export const curtailmentSchema = z.object({
  id: z.string(),
  ...curtailmentOrderSchema.shape,
  issuedAt: instantSchema,
  office: z.string(),
  ...totalsSchema.shape,
});
export type Curtailment = z.infer<typeof curtailmentSchema>;

export const curtailmentPageSchema = z.object({
  curtailments: z.array(curtailmentSchema).describe("Latest first. A participant's totals are its own"),
  nextCursor: z.string().nullable(),
});
export type CurtailmentPage = z.infer<typeof curtailmentPageSchema>;

const lineSchema = z.object({
  rightId: z.string(),
  class: z.enum(RIGHT_CLASSES),
  title: z.string().describe('Of the auction that the right comes from'),
  from: instantSchema,
  to: instantSchema,
  mwh: z.int(),
  price: amountSchema.describe('EUR/MWh: the auction price or the spread, or 0 where nothing is owed yet'),
  amount: amountSchema,
  settlement: z.enum(SETTLEMENTS),
});
export type RightCompensation = z.infer<typeof lineSchema>;

export const compensationSchema = z.object({
  id: z.string(),
  curtailmentId: z.string(),
  issuedAt: instantSchema,
  cause: z.string(),
  direction: z.string(),
  holder: namedSchema,
  month: z.string(),
  ...lineSchema.shape,
});
export type Compensation = z.infer<typeof compensationSchema>;

export const compensationQuerySchema = z.strictObject({
  ...pageFields,
  month: monthSchema.optional(),
});

export const compensationPageSchema = z.object({
  lines: z.array(compensationSchema).describe('In the order of booking. A daily right has one for each hour'),
  nextCursor: z.string().nullable(),
});
export type CompensationPage = z.infer<typeof compensationPageSchema>;

export const lossQuerySchema = z.strictObject({
  direction: directionSchema,
  from: instantSchema,
  to: instantSchema,
  mw: z.coerce.number().int().min(1).max(MAX_MW).describe('Lost in each hour, or all that is held'),
});
export type LossQuery = z.infer<typeof lossQuerySchema>;

export const lossEstimateSchema = z.object({ ...totalsSchema.shape, lines: z.array(lineSchema) });
export type LossEstimate = z.infer<typeof lossEstimateSchema>;
