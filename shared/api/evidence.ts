import * as z from 'zod';
import { amountSchema, instantSchema, namedSchema } from './fields';
import { apiBidSchema, signedReceiptSchema } from './ladders';
import { awardSchema, bookLadderSchema, curveSchema, resultSchema } from './results';
import { keyListSchema, signatureSchema } from './signatures';

export const EVIDENCE_FORMAT = 'tieline evidence 1';

const outcomeSchema = awardSchema.shape.bids.element.pick({
  rank: true,
  rankedMw: true,
  allocatedMw: true,
  clearingPrice: true,
  amount: true,
  status: true,
  reasonCode: true,
});
export type BidOutcome = z.infer<typeof outcomeSchema>;

const clearedLadderSchema = z.object({
  companyId: z.string(),
  version: z.int(),
  salt: z.string(),
  bids: z.array(apiBidSchema.extend({ timeStamp: instantSchema, row: z.int() })),
  award: z.object({ allocatedMw: z.array(z.int()), amount: amountSchema, bids: z.array(outcomeSchema) }),
});
export type ClearedLadder = z.infer<typeof clearedLadderSchema>;

const forEveryone = {
  format: z.literal(EVIDENCE_FORMAT),
  ...keyListSchema.shape,
  signedResult: z.object({ statement: z.string().describe('JSON'), ...signatureSchema.shape }),
  result: resultSchema.describe('As the server shows it now'),
  curve: curveSchema.shape.bids.nullable(),
};

const receipts = z.array(signedReceiptSchema).describe('Of every version, in their order of arrival');

export const evidenceSchema = z.discriminatedUnion('scope', [
  z.object({ scope: z.literal('public'), ...forEveryone }),
  z.object({
    scope: z.literal('bidder'),
    ...forEveryone,
    companyId: z.string(),
    receipts,
    ladder: clearedLadderSchema.nullable(),
    entryHashes: z.array(z.string()).describe('Of the whole cleared book; none if the company is not in it'),
    keptReceipt: signedReceiptSchema
      .optional()
      .describe("Added by the bidder's own side, never by the server"),
  }),
  z.object({
    scope: z.literal('auditor'),
    ...forEveryone,
    companies: z.array(namedSchema),
    receipts,
    ladders: z.array(
      clearedLadderSchema.extend(bookLadderSchema.pick({ group: true, barred: true, bids: true }).shape),
    ),
  }),
]);
export type Evidence = z.infer<typeof evidenceSchema>;
export type BidderEvidence = Extract<Evidence, { scope: 'bidder' }>;
export type AuditorEvidence = Extract<Evidence, { scope: 'auditor' }>;
