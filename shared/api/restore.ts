import * as z from 'zod';
import { instantSchema } from './fields';

export const restoreHoldSchema = z.object({
  gatesResumedAt: instantSchema.nullable(),
  billingResumedAt: instantSchema.nullable(),
  series: z
    .array(z.object({ name: z.string(), last: z.int().describe('The last number on record, or 0') }))
    .describe('While billing is held: each series in which an invoice may have been issued after the backup'),
  gaps: z
    .array(z.object({ first: z.string(), last: z.string() }))
    .describe('The invoice numbers that this or an earlier restore has lost'),
});
export type RestoreHold = z.infer<typeof restoreHoldSchema>;

export const restoreSchema = z.object({
  restore: z
    .object({ backupTakenAt: instantSchema, restoredAt: instantSchema })
    .nullable()
    .describe('The latest restore, if there was one. What was done between its two times is lost'),
  hold: restoreHoldSchema.nullable().describe("For an office's users: what the restore holds of its work"),
});
export type Restore = z.infer<typeof restoreSchema>;

export const billingResumptionSchema = z.strictObject({
  lastIssued: z
    .record(z.string().max(20), z.int().min(0))
    .describe('For every series of the hold, the last number that was really issued: { "INV-2027": 42 }'),
});
export type BillingResumption = z.infer<typeof billingResumptionSchema>;
