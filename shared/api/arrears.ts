import * as z from 'zod';
import { amountSchema, instantSchema, namedSchema, signedAmountSchema, wordsSchema } from './fields';

const invoiceRefSchema = z.object({ id: z.string(), number: z.string() });
const nextCursor = z.string().nullable();

export const overdueItemSchema = z.object({
  invoice: invoiceRefSchema,
  company: namedSchema,
  direction: z.string(),
  dueOn: z.string().describe("The invoice's, or the earlier day on which an exclusion made it due"),
  daysLate: z.int().describe('Up to today, or to the day on which it was paid'),
  open: amountSchema.describe('0.00 if it was paid late, and only its interest is left to charge'),
  reminders: z.int(),
  lastDayToPay: z
    .string()
    .nullable()
    .describe('After it a default is proposed. Interest and damages have none'),
  interest: signedAmountSchema
    .nullable()
    .describe(
      'Up to today, and not yet charged; negative if too much was. Null if none runs, or a rate is missing',
    ),
  interestBasis: z.string().describe('How it is calculated, or why there is none'),
  lacksRate: z.boolean(),
  interestCharged: amountSchema,
});
export type OverdueItem = z.infer<typeof overdueItemSchema>;
export const overduePageSchema = z.object({ items: z.array(overdueItemSchema), nextCursor });
export type OverduePage = z.infer<typeof overduePageSchema>;

export const interestOrderSchema = z.strictObject({ invoiceIds: z.array(z.guid()).min(1).max(200) });
const chargeSchema = z.object({ ...invoiceRefSchema.shape, amount: signedAmountSchema });
export const interestRunSchema = z.object({
  issued: z.array(chargeSchema),
  stopped: z.array(z.object({ invoice: invoiceRefSchema, message: z.string() })),
});
export type InterestRun = z.infer<typeof interestRunSchema>;

export const consequencesSchema = z.object({
  debt: amountSchema.describe('What is open of the invoice'),
  draws: z.array(z.object({ bank: z.string(), reference: z.string(), amount: amountSchema })),
  stillOwed: amountSchema,
  rights: z.array(
    z.object({
      rightId: z.string(),
      title: z.string(),
      firstDay: z.string(),
      lastDay: z.string(),
      mwh: z.int(),
      monthlyAuctions: z
        .array(z.object({ month: z.string(), mw: z.int() }))
        .describe('Those that it goes to. The rest is left to the daily auctions'),
    }),
  ),
  excludes: z.boolean(),
  damages: z.enum(['fall-in-price', 'price']).nullable(),
  owesCosts: z.boolean(),
});
export type Consequences = z.infer<typeof consequencesSchema>;

export const defaultSchema = z.object({
  id: z.string(),
  company: namedSchema,
  direction: z.string(),
  invoice: invoiceRefSchema.nullable().describe('Null where a guarantee was not raised'),
  grounds: z.string(),
  status: z.enum(['proposed', 'lapsed', 'dismissed', 'confirmed']),
  proposedAt: instantSchema,
  endedAt: instantSchema.nullable(),
  reason: z.string().nullable().describe('Why it was dismissed'),
  consequences: consequencesSchema.nullable().describe('As they were confirmed'),
});
export type ApiDefault = z.infer<typeof defaultSchema>;
export const defaultPageSchema = z.object({
  defaults: z.array(defaultSchema).describe('The latest first'),
  nextCursor,
});
export type DefaultPage = z.infer<typeof defaultPageSchema>;

const extentSchema = z
  .enum(['full', 'guarantee-only'])
  .default('full')
  .describe('Where the guarantee pays the whole debt, the office may draw it and do nothing else');
export const defaultPreviewQuerySchema = z.strictObject({ extent: extentSchema });
export type Extent = z.output<typeof extentSchema>;
export const defaultPreviewSchema = z.object({ ...consequencesSchema.shape, fingerprint: z.string() });
export type DefaultPreview = z.infer<typeof defaultPreviewSchema>;
export const defaultConfirmationSchema = z.strictObject({
  extent: extentSchema,
  fingerprint: z.string().max(100).describe("The preview's"),
});
export type DefaultConfirmation = z.output<typeof defaultConfirmationSchema>;
export const dismissalSchema = z.strictObject({ reason: wordsSchema(500) });

export const damagesSchema = z.object({
  months: z.array(
    z.object({
      title: z.string().describe('Of the auction in which the right was won'),
      month: z.string(),
      mwh: z.int().describe('Taken back'),
      amount: amountSchema.nullable().describe('Null until all of it has been auctioned again'),
      isCharged: z.boolean(),
    }),
  ),
  toCharge: amountSchema,
});
export type Damages = z.infer<typeof damagesSchema>;
export const damagesOrderSchema = z.strictObject({
  costs: z
    .strictObject({
      amount: z.string().regex(/^(?!0+\.00$)\d{1,9}\.\d\d$/, 'Give an amount above 0, such as 1250.00'),
      text: wordsSchema(200).describe('What they are for. The same text is charged only once'),
    })
    .optional(),
});
export type DamagesOrder = z.infer<typeof damagesOrderSchema>;
export const damagesRunSchema = z.object({ issued: z.array(chargeSchema) });
export type DamagesRun = z.infer<typeof damagesRunSchema>;

export const guaranteeDutySchema = z.object({
  rightId: z.string(),
  company: namedSchema,
  title: z.string().describe('Of the yearly auction'),
  needed: amountSchema.describe('Of all its guarantees with the office together'),
  guaranteed: amountSchema,
  dueOn: z.string(),
  isBarred: z.boolean(),
});
export type ApiGuaranteeDuty = z.infer<typeof guaranteeDutySchema>;
export const guaranteeDutyPageSchema = z.object({ duties: z.array(guaranteeDutySchema), nextCursor });
export type GuaranteeDutyPage = z.infer<typeof guaranteeDutyPageSchema>;

export const newDisputeSchema = z.strictObject({ grounds: wordsSchema(2000) });
export const disputeAnswerSchema = z.strictObject({ isUpheld: z.boolean(), text: wordsSchema(2000) });
export type DisputeAnswer = z.infer<typeof disputeAnswerSchema>;
export const disputeSchema = z.object({
  invoice: invoiceRefSchema,
  company: namedSchema,
  raisedAt: instantSchema,
  grounds: z.string(),
  answer: z.object({ isUpheld: z.boolean(), text: z.string(), answeredAt: instantSchema }).nullable(),
});
export type ApiDispute = z.infer<typeof disputeSchema>;
export const disputePageSchema = z.object({
  disputes: z.array(disputeSchema).describe('The latest first'),
  nextCursor,
});
export type DisputePage = z.infer<typeof disputePageSchema>;
