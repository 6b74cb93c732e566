import * as z from 'zod';
import { HORIZONS } from '../calendar/delivery';
import { PRODUCTS } from '../calendar/products';
import { RESULT_FORMAT } from '../proofs/texts';
import { termsSchema } from '../rulebooks/terms';
import { instantSchema } from './fields';
import { resultSchema } from './results';
import { hashSchema } from './signatures';

/** What the office signs when it publishes a result. */
export const resultStatementSchema = z.object({
  format: z.literal(RESULT_FORMAT),
  ...resultSchema.shape,
  horizon: z.enum(HORIZONS),
  delivery: z.string(),
  product: z.enum(PRODUCTS),
  closesAt: instantSchema,
  terms: termsSchema,
  bookHash: hashSchema,
  curveHash: hashSchema.nullable(),
});
export type ResultStatement = z.infer<typeof resultStatementSchema>;
