import * as z from 'zod';
import { FIRST_YEAR, HORIZONS, LAST_YEAR } from '../calendar/delivery';
import { PRODUCTS } from '../calendar/products';
import { AUCTION_STATUSES } from './auctions';
import { instantSchema } from './fields';

export const DATE_FIELDS = ['offerDueAt', 'opensAt', 'closesAt', 'resultsDueAt', 'contestUntil'] as const;
export const SETTING_FIELDS = [...DATE_FIELDS, 'needsApproval', 'publishesCurve'] as const;
export type SettingField = (typeof SETTING_FIELDS)[number];

/** Two directions, a year with its quarters and months, and each product. */
export const MOST_CALENDAR_ROWS = 2 * (1 + 4 + 12) * PRODUCTS.length;

const yearSchema = z.coerce.number().int().min(FIRST_YEAR).max(LAST_YEAR).describe('Of delivery');

export const calendarQuerySchema = z.strictObject({ year: yearSchema });

export const calendarRowSchema = z.object({
  direction: z.string(),
  horizon: z.enum(HORIZONS),
  delivery: z.string(),
  product: z.enum(PRODUCTS),
  offerDueAt: instantSchema,
  opensAt: instantSchema,
  closesAt: instantSchema,
  resultsDueAt: instantSchema,
  contestUntil: instantSchema,
  needsApproval: z.boolean(),
  publishesCurve: z.boolean(),
  source: z.enum(['annex', 'proposed', 'saved']).describe('Where its dates come from'),
  auction: z
    .object({ id: z.string(), status: z.enum(AUCTION_STATUSES) })
    .nullable()
    .describe('Once it is saved: its latest run'),
  isOwn: z.boolean().describe('Whether the caller is an operator of the office that holds it, or would'),
});
export type CalendarRow = z.infer<typeof calendarRowSchema>;

export const calendarSchema = z.object({
  borderId: z.string(),
  rulebook: z.string(),
  year: z.int(),
  asOf: instantSchema,
  rows: z
    .array(calendarRowSchema)
    .describe(`Never more than ${MOST_CALENDAR_ROWS}. Only an operator gets rows that are not saved yet`),
});
export type Calendar = z.infer<typeof calendarSchema>;

const dateSchema = instantSchema.refine(
  (text) => Number.parseInt(text) >= FIRST_YEAR - 1 && Number.parseInt(text) <= LAST_YEAR,
  `It is out of range. Use a year from ${FIRST_YEAR - 1} to ${LAST_YEAR}`,
);

export const calendarEntrySchema = z.strictObject({
  direction: z.string().max(40),
  delivery: z.string().max(40).describe('Such as 2027, 2027-Q1 or 2027-03'),
  product: z.enum(PRODUCTS),
  offerDueAt: dateSchema,
  opensAt: dateSchema,
  closesAt: dateSchema,
  resultsDueAt: dateSchema,
  contestUntil: dateSchema.optional().describe("Default: the rulebook's time after the results"),
  needsApproval: z.boolean().optional().describe('Default: as it is, or no for a new auction'),
  publishesCurve: z.boolean().optional().describe("Default: as it is, or the rulebook's for a new auction"),
});
export type CalendarEntry = z.infer<typeof calendarEntrySchema>;

export const calendarEntriesSchema = z.strictObject({
  year: yearSchema,
  rows: z
    .array(calendarEntrySchema)
    .max(MOST_CALENDAR_ROWS, `A year has at most ${MOST_CALENDAR_ROWS} auctions. Remove the rows that repeat`)
    .describe('An auction that is left out stays as it is'),
});
export type CalendarEntries = z.infer<typeof calendarEntriesSchema>;

export const calendarOutcomeSchema = z.object({
  auctionId: z.string(),
  outcome: z
    .enum(['announced', 'changed', 'unchanged', 'passed'])
    .describe('A row whose gate has `passed` creates no auction'),
  changes: z.array(
    z.object({
      field: z.enum(SETTING_FIELDS),
      from: z.union([instantSchema, z.boolean()]),
      to: z.union([instantSchema, z.boolean()]),
    }),
  ),
});
export type CalendarOutcome = z.infer<typeof calendarOutcomeSchema>;

export const calendarOutcomesSchema = z.object({
  rows: z.array(calendarOutcomeSchema).describe('One for each row that was sent, in its order'),
});
export type CalendarOutcomes = z.infer<typeof calendarOutcomesSchema>;
