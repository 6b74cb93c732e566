import * as z from 'zod';
import {
  amountSchema,
  daySchema,
  idempotencyKeySchema,
  instantSchema,
  namedSchema,
  wordsSchema,
} from './fields';

export const newBankAccountSchema = z.strictObject({
  iban: wordsSchema(60).describe('With or without spaces'),
  bic: wordsSchema(20).optional(),
  creditorId: wordsSchema(50).optional().describe("Only the office's own: its SEPA creditor identifier"),
  mandateId: wordsSchema(35)
    .optional()
    .describe("Only a participant's: its SEPA business-to-business mandate"),
  mandateSignedOn: daySchema.optional(),
});
export type NewBankAccount = z.infer<typeof newBankAccountSchema>;

export const bankAccountSchema = z.object({
  company: namedSchema.describe("The office itself, for the office's own account"),
  office: namedSchema,
  iban: z.string(),
  bic: z.string().nullable(),
  creditorId: z.string().nullable(),
  mandateId: z.string().nullable(),
  mandateSignedOn: z.string().nullable(),
});
export type ApiBankAccount = z.infer<typeof bankAccountSchema>;

export const bankAccountPageSchema = z.object({
  accounts: z.array(bankAccountSchema),
  nextCursor: z.string().nullable(),
});
export type BankAccountPage = z.infer<typeof bankAccountPageSchema>;

const debitSchema = z.object({
  invoiceId: z.string(),
  number: z.string(),
  company: z.string(),
  amount: amountSchema,
  collectOn: z.string(),
});
export type ApiDebit = z.infer<typeof debitSchema>;

export const debitRunSchema = z.strictObject({
  dueThrough: daySchema.describe('Invoices that are due by this day'),
});

export const debitPreviewSchema = z.object({
  debits: z.array(debitSchema),
  leftOut: z.array(z.object({ number: z.string(), company: z.string(), reason: z.string() })),
});
export type DebitPreview = z.infer<typeof debitPreviewSchema>;

export const newDebitFileSchema = debitRunSchema.extend({
  idempotencyKey: idempotencyKeySchema,
  total: amountSchema.describe('Of the preview. The file is refused if it would collect another sum'),
});
export type NewDebitFile = z.infer<typeof newDebitFileSchema>;

export const debitFileSchema = z.object({
  id: z.string(),
  createdAt: instantSchema,
  debits: z.array(debitSchema.extend({ returnedAt: instantSchema.nullable() })),
});
export type ApiDebitFile = z.infer<typeof debitFileSchema>;

export const debitFilePageSchema = z.object({
  files: z.array(debitFileSchema).describe('The latest first'),
  nextCursor: z.string().nullable(),
});
export type DebitFilePage = z.infer<typeof debitFilePageSchema>;
