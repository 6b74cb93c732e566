import * as z from 'zod';
import { maintenanceSchema } from './auctions';
import { instantSchema, wordsSchema } from './fields';

export const MAX_MAINTENANCE_PERIODS = 100;

const reason = wordsSchema(500).describe('It is published');

export const newOfferSchema = z.strictObject({
  status: z.enum(['indicative', 'final']),
  offeredMw: z
    .array(z.number())
    .min(1)
    .max(25)
    .describe('One figure, or one for each hour of a daily auction'),
  maintenance: z
    .array(maintenanceSchema)
    .max(MAX_MAINTENANCE_PERIODS)
    .default([])
    .describe('Long-term auctions only'),
  contestUntil: instantSchema.optional().describe('Default: as it is'),
});
export type NewOffer = z.output<typeof newOfferSchema>;

export const procedureSchema = z.strictObject({
  holdsAtGate: z.boolean().optional(),
  needsApproval: z.boolean().optional(),
});
export type Procedure = z.infer<typeof procedureSchema>;

export const postponementSchema = z.strictObject({
  closesAt: instantSchema.describe('The later deadlines move by as much'),
  reason,
});
export type Postponement = z.infer<typeof postponementSchema>;

export const cancellationSchema = z.strictObject({ reason });

export const rerunSchema = z.strictObject({ closesAt: instantSchema });
