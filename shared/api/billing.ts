import * as z from 'zod';
import { INVOICE_KINDS, METHODS, PURPOSES } from '../settlement/invoice';
import { bookedAmountSchema, idempotencyKeySchema, signedAmountSchema, wordsSchema } from './fields';
import { holderSchema } from './rights';

export const billingItemSchema = z.object({
  key: z.string().describe('The same in each preview, until it is issued'),
  company: holderSchema,
  kind: z.enum(INVOICE_KINDS),
  purpose: z.enum(PURPOSES),
  direction: z.string(),
  firstMonth: z.string().describe('Of delivery'),
  lastMonth: z.string(),
  subject: z.string().describe('For people: its auction, or how many there are'),
  dueOn: z.string(),
  method: z.enum(METHODS),
  net: signedAmountSchema.describe('Negative where the office owes it'),
  vatPercent: z.string().nullable(),
  vat: signedAmountSchema.nullable(),
  gross: signedAmountSchema.nullable(),
  stopped: z.string().nullable().describe('Why it cannot be issued, and the remedy'),
});
export type BillingItem = z.infer<typeof billingItemSchema>;

export const billingPreviewSchema = z.object({
  items: z
    .array(billingItemSchema)
    .describe('By participant. A page holds whole participants, so it may exceed the limit'),
  nextCursor: z.string().nullable(),
});
export type BillingPreview = z.infer<typeof billingPreviewSchema>;

export const billingOutcomeSchema = z.object({
  issued: z.array(z.object({ ...billingItemSchema.shape, id: z.string(), number: z.string() })),
  stopped: z.array(billingItemSchema),
});
export type BillingOutcome = z.infer<typeof billingOutcomeSchema>;

export const correctionSchema = z.strictObject({
  idempotencyKey: idempotencyKeySchema,
  amount: bookedAmountSchema
    .optional()
    .describe('EUR to credit, net of VAT. Default: all that is not yet credited'),
  reason: wordsSchema(200),
});
export type Correction = z.output<typeof correctionSchema>;
