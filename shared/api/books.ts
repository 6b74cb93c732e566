import * as z from 'zod';
import { FIRST_YEAR, LAST_YEAR } from '../calendar/delivery';
import { ACCOUNT_NAMES } from '../settlement/accounts';
import { amountSchema, monthSchema, signedAmountSchema, YEARS_REMEDY } from './fields';

export const booksMonthSchema = z.strictObject({ month: monthSchema });

export const closingSchema = z.object({
  closedThrough: z.string().nullable().describe('Nothing more is booked into this month or any before it'),
});
export type BooksClosing = z.infer<typeof closingSchema>;

const ofMonth = { month: z.string(), isClosed: z.boolean().describe('Whether these figures are final') };

export const trialBalanceSchema = z.object({
  ...ofMonth,
  accounts: z.array(
    z.object({
      account: z.enum(ACCOUNT_NAMES),
      opening: signedAmountSchema.describe('A debit balance is positive'),
      debit: amountSchema,
      credit: amountSchema,
      closing: signedAmountSchema,
    }),
  ),
});
export type TrialBalance = z.infer<typeof trialBalanceSchema>;

export const vatSummarySchema = z.object({
  ...ofMonth,
  rows: z
    .array(
      z.object({
        name: z.string(),
        eic: z.string(),
        vatNumber: z.string().nullable(),
        vatPercent: z.string(),
        vatNote: z.string().nullable(),
        documents: z.int(),
        net: signedAmountSchema,
        vat: signedAmountSchema,
      }),
    )
    .describe('What was issued in the month, without pro formas, by recipient, rate and note'),
  booked: signedAmountSchema.describe('What the month has credited to the VAT account'),
});
export type VatSummary = z.infer<typeof vatSummarySchema>;

export const incomeQuerySchema = z.strictObject({
  year: z.coerce
    .number(YEARS_REMEDY)
    .int(YEARS_REMEDY)
    .min(FIRST_YEAR, YEARS_REMEDY)
    .max(LAST_YEAR, YEARS_REMEDY)
    .describe('Of delivery'),
});

export const congestionIncomeSchema = z.object({
  year: z.int(),
  rows: z.array(
    z.object({
      borderId: z.string(),
      month: z.string().describe('Of delivery'),
      capacity: signedAmountSchema.describe('Invoiced, net of VAT and without pro formas'),
      corrections: signedAmountSchema.describe('With cancelled auctions and rights taken back'),
      resales: signedAmountSchema,
      compensation: signedAmountSchema,
      income: signedAmountSchema.describe('The sum of those four'),
    }),
  ),
});
export type CongestionIncome = z.infer<typeof congestionIncomeSchema>;
