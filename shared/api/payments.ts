import * as z from 'zod';
import { OTHER_CURRENCIES } from '../payments/rates';
import {
  amountSchema,
  bookedAmountSchema,
  daySchema,
  idempotencyKeySchema,
  instantSchema,
  namedSchema,
  pageFields,
  signedAmountSchema,
  wordsSchema,
} from './fields';

export const MOST_INVOICES = 200;

const valueOn = daySchema.describe("The value date on the office's account. Not after today");

export const sharesSchema = z
  .array(
    z.strictObject({
      invoiceId: z.guid(),
      amount: bookedAmountSchema
        .optional()
        .describe('EUR. Default: as much as is open and the money reaches to'),
    }),
  )
  .max(MOST_INVOICES, `Name at most ${MOST_INVOICES} invoices`)
  .describe('Settled in this order. One that runs the other way, such as a deducted credit note, is set off');
export type Shares = z.infer<typeof sharesSchema>;

export const newPaymentSchema = z.strictObject({
  idempotencyKey: idempotencyKeySchema,
  statementKey: wordsSchema(80)
    .optional()
    .describe(
      'The key of the line of a bank statement that it is. Each is booked once, whatever the idempotency key',
    ),
  companyId: z.guid().describe('The participant'),
  flow: z.enum(['received', 'paid-out']).default('received'),
  amount: bookedAmountSchema.describe('In `currency`'),
  currency: z.enum(['EUR', ...OTHER_CURRENCIES]).default('EUR'),
  valueOn,
  reference: wordsSchema(140).describe("The bank's, or what the payer wrote"),
  invoices: sharesSchema,
});
export type NewPayment = z.output<typeof newPaymentSchema>;

export const newAllocationSchema = z.strictObject({
  unallocated: amountSchema.describe('As you last read it, so that a repeat cannot allocate twice'),
  invoices: sharesSchema.min(1, 'Name at least one invoice'),
});
export type NewAllocation = z.infer<typeof newAllocationSchema>;

export const newRefundSchema = z.strictObject({
  idempotencyKey: idempotencyKeySchema,
  amount: bookedAmountSchema.describe('EUR'),
  valueOn,
  reference: wordsSchema(140),
});
export type NewRefund = z.infer<typeof newRefundSchema>;

export const newReversalSchema = z.strictObject({ reason: wordsSchema(200) });

export const paymentSchema = z.object({
  id: z.string(),
  office: namedSchema,
  company: namedSchema,
  amount: signedAmountSchema.describe('EUR. Negative where the office paid it'),
  foreign: z.object({ currency: z.string(), amount: amountSchema, rate: z.string() }).nullable(),
  valueOn: z.string(),
  reference: z.string(),
  bookedAt: instantSchema,
  statementKey: z.string().nullable(),
  refundOfId: z.string().nullable().describe('The overpayment that it pays back'),
  invoices: z
    .array(z.object({ invoiceId: z.string(), number: z.string(), amount: signedAmountSchema }))
    .describe('What it takes off each. Empty once it is reversed'),
  unallocated: amountSchema,
  reversal: z.object({ at: instantSchema, reason: z.string() }).nullable(),
});
export type ApiPayment = z.infer<typeof paymentSchema>;

export const paymentQuerySchema = z.strictObject({
  companyId: z.guid().optional().describe('The participant'),
  from: daySchema.optional().describe('The first value date'),
  to: daySchema.optional().describe('The last value date'),
  ...pageFields,
});
export type PaymentQuery = z.output<typeof paymentQuerySchema>;

export const paymentPageSchema = z.object({
  payments: z.array(paymentSchema).describe('The latest booking first'),
  nextCursor: z.string().nullable(),
});
export type PaymentPage = z.infer<typeof paymentPageSchema>;
