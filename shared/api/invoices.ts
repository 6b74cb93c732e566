import * as z from 'zod';
import { INVOICE_KINDS, LINE_KINDS, METHODS, PURPOSES, UNITS } from '../settlement/invoice';
import {
  amountSchema,
  daySchema,
  instantSchema,
  monthSchema,
  pageFields,
  signedAmountSchema,
} from './fields';

export const invoicePartySchema = z.object({
  id: z.string(),
  name: z.string(),
  eic: z.string(),
  address: z.string().nullable(),
  vatNumber: z.string().nullable(),
  iban: z.string().nullable(),
  bic: z.string().nullable(),
});
export type InvoiceParty = z.infer<typeof invoicePartySchema>;

export const invoiceLineSchema = z.object({
  kind: z.enum(LINE_KINDS),
  text: z.string(),
  rightId: z.string().nullable(),
  auctionId: z.string().nullable().describe('The auction in which that right was won'),
  causeId: z.string().nullable().describe('The curtailment or resale that it is for'),
  month: z.string().nullable().describe('Of delivery. No line covers two'),
  from: instantSchema.nullable(),
  to: instantSchema.nullable(),
  mw: z.int().nullable().describe('With `hours`, where the quantity is their product. Negative in a credit'),
  hours: z.int().nullable(),
  quantity: z.int().describe('Negative in a credit'),
  unit: z.enum(UNITS),
  price: amountSchema,
  amount: signedAmountSchema.describe('Quantity × price, net of VAT'),
});
export type InvoiceLine = z.infer<typeof invoiceLineSchema>;

export const invoiceHeadSchema = z.object({
  id: z.string(),
  kind: z.enum(INVOICE_KINDS),
  number: z.string(),
  reference: z.string().describe('An ISO 11649 creditor reference, for the payment to quote'),
  purpose: z.enum(PURPOSES),
  borderId: z.string(),
  direction: z.string(),
  firstMonth: z.string().describe('Of delivery'),
  lastMonth: z.string(),
  issuer: invoicePartySchema,
  recipient: invoicePartySchema,
  issuedOn: z.string(),
  dueOn: z.string().describe('The printed day, or the earlier one on which an exclusion made it due'),
  printedDueOn: z.string(),
  disputeUntil: z.string().nullable().describe('The last day to dispute it, where the rules set one'),
  method: z.enum(METHODS),
  follows: z
    .object({ id: z.string(), number: z.string(), kind: z.enum(INVOICE_KINDS) })
    .nullable()
    .describe(
      'The pro forma that it makes final, the invoice that it corrects, or the one it charges interest on',
    ),
  net: signedAmountSchema.describe('Every amount is negative where the office owes it'),
  vatPercent: z.string(),
  vat: signedAmountSchema,
  gross: signedAmountSchema,
  vatNote: z.string().nullable().describe('Why no VAT is charged'),
  open: signedAmountSchema.describe(
    'What is still to be paid. A pro forma carries this for its final invoice',
  ),
});
export type InvoiceHead = z.infer<typeof invoiceHeadSchema>;

export const invoiceSettlementSchema = z.object({
  kind: z.string().describe('Of its journal entry, such as payment, netting or reversal'),
  text: z.string(),
  valueOn: z.string(),
  amount: signedAmountSchema.describe('What it took off the open amount'),
});
export type InvoiceSettlement = z.infer<typeof invoiceSettlementSchema>;

export const invoiceSchema = z.object({
  ...invoiceHeadSchema.shape,
  lines: z.array(invoiceLineSchema),
  settlements: z.array(invoiceSettlementSchema).describe('In the order of booking'),
});
export type ApiInvoice = z.infer<typeof invoiceSchema>;

export const invoiceQuerySchema = z.strictObject({
  companyId: z.guid().optional().describe('The participant'),
  from: daySchema.optional().describe('The first day of issue'),
  to: daySchema.optional().describe('The last day of issue'),
  month: monthSchema.optional().describe('A month of delivery that it covers'),
  reference: z.string().max(40).optional().describe('Its payment reference, without spaces'),
  having: z.enum(['open-amount']).optional(),
  ...pageFields,
});
export type InvoiceQuery = z.output<typeof invoiceQuerySchema>;

export const invoicePageSchema = z.object({
  invoices: z.array(invoiceHeadSchema).describe('In the order of issue'),
  nextCursor: z.string().nullable(),
});
export type InvoicePage = z.infer<typeof invoicePageSchema>;
