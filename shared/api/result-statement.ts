import * as z from 'zod';
import { HORIZONS } from '../calendar/delivery';
import { PRODUCTS } from '../calendar/products';
import { termsSchema } from '../rulebooks/terms';
import { instantSchema } from './fields';
import { resultSchema } from './results';

export const RESULT_FORMAT = 'tieline result 1';

/** What the office signs when it publishes a result. */
export const resultStatementSchema = z.object({
  format: z.literal(RESULT_FORMAT),
  ...resultSchema.shape,
  horizon: z.enum(HORIZONS),
  delivery: z.string(),
  product: z.enum(PRODUCTS),
  closesAt: instantSchema,
  terms: termsSchema,
  bookHash: z.string(),
  curveHash: z.string().nullable(),
});
export type ResultStatement = z.infer<typeof resultStatementSchema>;
