import * as z from 'zod';
import { FALLBACK_CHANNELS } from '../rulebooks/terms';
import { instantSchema, namedSchema, wordsSchema } from './fields';
import { apiBidSchema, ladderFaultSchema } from './ladders';

export const MAX_BIDS_ON_FORM = 100;

export const newFallbackEntrySchema = z.strictObject({
  companyId: z.uuid(),
  channel: z.enum(FALLBACK_CHANNELS),
  deliveredAt: instantSchema.describe('When the form reached the office'),
  bids: z
    .array(z.strictObject(apiBidSchema.omit({ reference: true }).shape))
    .max(MAX_BIDS_ON_FORM)
    .describe('Where a form replaces the ladder, one with no bids withdraws it'),
});
export type NewFallbackEntry = z.infer<typeof newFallbackEntrySchema>;

/** Only what the office has typed in. What became of it is sealed, as that follows from the company's other bids. */
export const fallbackEntrySchema = z.object({
  id: z.string(),
  company: namedSchema,
  channel: z.enum(FALLBACK_CHANNELS),
  deliveredAt: instantSchema,
  enteredAt: instantSchema,
  enteredBy: z.string(),
  bidCount: z.int(),
  struckAt: instantSchema.nullable().describe('When an operator took it back as mistyped'),
});
export type FallbackEntry = z.infer<typeof fallbackEntrySchema>;

export const enteredFormSchema = fallbackEntrySchema.extend({
  faults: z.array(ladderFaultSchema).describe('Of the bids that break a rule, and are left out'),
});
export type EnteredForm = z.infer<typeof enteredFormSchema>;

export const strikingSchema = z.strictObject({ reason: wordsSchema(500).describe('The company is told it') });

export const fallbackPageSchema = z.object({
  entries: z.array(fallbackEntrySchema).describe('In their order of entry'),
  nextCursor: z.string().nullable(),
});
export type FallbackPage = z.infer<typeof fallbackPageSchema>;
