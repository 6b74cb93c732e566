import * as z from 'zod';
import { instantSchema, pageFields } from './fields';

export const AUDIT_PAGE_LIMIT = 1_000;

export const auditEntrySchema = z.object({
  id: z.string(),
  at: instantSchema,
  action: z.string().describe('Such as auction.published'),
  subject: z.string().describe('What was acted on'),
  user: z.string().nullable().describe('The name of who did it. None for what the server did by itself'),
  email: z.string().nullable().describe("That user's address, within the caller's own company"),
  company: z.string().nullable().describe("The name of that user's company"),
  concerned: z.string().nullable().describe('The name of another company that was acted on'),
  auctionId: z.string().nullable(),
  borderId: z.string().nullable(),
  details: z.record(z.string(), z.union([z.string(), z.number()])),
});
export type AuditEntry = z.infer<typeof auditEntrySchema>;

export const auditQuerySchema = z.strictObject({
  from: instantSchema.optional(),
  before: instantSchema.optional(),
  auctionId: z.string().trim().toUpperCase().max(80).optional(),
  cursor: pageFields.cursor,
  limit: z.coerce.number().int().min(1).max(AUDIT_PAGE_LIMIT).default(50),
});

export const auditPageSchema = z.object({
  entries: z.array(auditEntrySchema),
  total: z.int().nullable().describe('On the first page only: how many entries all the pages hold'),
  nextCursor: z.string().nullable(),
});
export type AuditPage = z.infer<typeof auditPageSchema>;
