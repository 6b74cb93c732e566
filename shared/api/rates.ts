import * as z from 'zod';
import { RATE_SERIES } from '../payments/rates';
import { daySchema, pageFields } from './fields';

export const datedRateSchema = z.strictObject({
  series: z.enum(RATE_SERIES),
  day: daySchema.describe('A reference rate holds from this day on, and an exchange rate only on it'),
  value: z
    .string()
    .regex(/^-?\d{1,6}(\.\d{1,6})?$/, 'Write a rate like 1.25, with at most 6 decimals')
    .describe('Percent a year, or units of the currency for one euro'),
});

export const rateQuerySchema = z.strictObject({ series: z.enum(RATE_SERIES).optional(), ...pageFields });
export type RateQuery = z.output<typeof rateQuerySchema>;

export const ratePageSchema = z.object({
  rates: z.array(z.object(datedRateSchema.shape)).describe('The latest day first'),
  nextCursor: z.string().nullable(),
});
export type RatePage = z.infer<typeof ratePageSchema>;
