import * as z from 'zod';
import { FIRST_YEAR, LAST_YEAR } from '../calendar/delivery';
import { MAX_CURTAILED_HOURS } from '../curtailment/periods';
import { spreadText } from '../curtailment/spread';
import { SALE_BASES, type UnusedSale } from '../nominations/unused';
import { priceText, priceTextToCents } from '../units/quantities';
import { amountSchema, directionSchema, instantSchema, monthSchema, pageFields } from './fields';
import { holderSchema, hourText, readHour } from './rights';

export const spreadSchema = z
  .string()
  .regex(/^-?\d{1,5}\.\d\d$/, 'Write a spread like 12.50 or -3.00, with at most 5 digits before the point')
  .describe('EUR/MWh: the day-ahead price where the direction leads, less that where it begins');

export const spreadOrNull = (cents: number | undefined): string | null =>
  cents === undefined ? null : spreadText(cents);

export const capSchema = z.object({
  year: z.int(),
  income: amountSchema.describe(
    "The border's congestion income so far, from auctions that deliver in the year",
  ),
  amount: amountSchema.describe('That income, or more if the operator has set more'),
  left: amountSchema,
});
export type Cap = z.infer<typeof capSchema>;

export const directedMonthSchema = z.strictObject({ direction: directionSchema, month: monthSchema });
export type DirectedMonth = z.output<typeof directedMonthSchema>;

export const newSpreadsSchema = z.strictObject({
  ...directedMonthSchema.shape,
  spreads: z
    .array(spreadSchema.nullable())
    .max(MAX_CURTAILED_HOURS)
    .describe('For each hour of the month. Null leaves an hour as it is'),
});
export type NewSpreads = z.output<typeof newSpreadsSchema>;

export const spreadMonthSchema = z.object({
  direction: z.string(),
  month: z.string(),
  spreads: z
    .array(spreadSchema.nullable())
    .describe('For each hour of the month. Null where none is entered'),
  cap: capSchema,
});
export type SpreadMonth = z.infer<typeof spreadMonthSchema>;

export const newCapSchema = z.strictObject({
  direction: directionSchema.describe('Either of the border'),
  year: z.int().min(FIRST_YEAR).max(LAST_YEAR),
  amount: z.string().regex(/^\d{1,12}\.\d\d$/, 'Write an amount like 50000.00'),
});
export type NewCap = z.output<typeof newCapSchema>;

const saleSchema = z.object({
  from: instantSchema,
  to: instantSchema,
  mw: z.int().describe('In each hour'),
  price: amountSchema.nullable().describe('EUR/MWh. Null while it is missing'),
  basis: z.enum(SALE_BASES),
});
type ApiSale = z.infer<typeof saleSchema>;

export function toApiSale({ from, to, mw, priceCents, basis }: UnusedSale): ApiSale {
  const price = priceCents === null ? null : priceText(priceCents);
  return { from: hourText(from), to: hourText(to), mw, price, basis };
}

export function fromApiSale({ from, to, mw, price, basis }: ApiSale): UnusedSale {
  const priceCents = price === null ? null : priceTextToCents(price);
  return { from: readHour(from), to: readHour(to), mw, priceCents, basis };
}

export const unusedRightSchema = z.object({
  rightId: z.string(),
  holder: holderSchema,
  title: z.string().describe('Of the auction that the right comes from'),
  month: z.string(),
  sales: z.array(saleSchema),
});
export type UnusedRight = z.infer<typeof unusedRightSchema>;

export const unusedQuerySchema = z.strictObject({ ...pageFields, month: monthSchema.optional() });
export type UnusedQuery = z.output<typeof unusedQuerySchema>;

export const unusedPageSchema = z.object({
  rights: z.array(unusedRightSchema).describe('One for each right and month. A page holds whole rights'),
  nextCursor: z.string().nullable(),
});
export type UnusedPage = z.infer<typeof unusedPageSchema>;
