import * as z from 'zod';
import { FIRST_YEAR, LAST_YEAR } from '../calendar/delivery';

export const instantSchema = z.iso.datetime({ offset: true });

export const YEARS_REMEDY = `Use a year from ${FIRST_YEAR} to ${LAST_YEAR}`;

function isInKnownYears(text: string): boolean {
  const year = Number(text.slice(0, 4));
  return year >= FIRST_YEAR && year <= LAST_YEAR;
}

export const daySchema = z.iso
  .date({ error: 'Write the day like 2027-03-28', abort: true })
  .refine(isInKnownYears, YEARS_REMEDY);

export const monthSchema = z
  .string()
  .trim()
  .regex(/^\d{4}-(0[1-9]|1[0-2])$/, { error: 'Write the month like 2027-03', abort: true })
  .refine(isInKnownYears, YEARS_REMEDY);

export const directionSchema = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z][A-Z0-9_]{1,11}-[A-Z][A-Z0-9_]{1,11}$/, 'Name two areas, as in AT-SI');

/** EUR, such as "1250.00". */
export const amountSchema = z.string().regex(/^\d+\.\d\d$/);

/** EUR, such as "-1250.00". */
export const signedAmountSchema = z.string().regex(/^-?\d+\.\d\d$/);

/** An amount that a request has booked. */
export const bookedAmountSchema = z
  .string()
  .regex(/^\d{1,12}\.\d\d$/, 'Write an amount like 50000.00, with at most 12 digits before the point')
  .regex(/[1-9]/, 'Give an amount above 0');

/** A company, an office or a user, where a reply only refers to it. */
export const namedSchema = z.object({ id: z.string(), name: z.string() });

/** What a person writes. PostgreSQL's text can hold neither a NUL nor half a character. */
export function wordsSchema(most: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'It is empty. Fill it in')
    .max(most, `It is too long. Use at most ${most} characters`)
    .regex(/^[^\0\p{Cs}]*$/u, 'It holds a character that cannot be stored. Type it again');
}

export const idempotencyKeySchema = wordsSchema(100).describe(
  'Your own. A request that repeats it changes nothing more',
);

/** The query of every list. */
export const pageFields = {
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z.string().max(200).optional(),
};

export const pageQuerySchema = z.strictObject(pageFields);
export type PageQuery = z.output<typeof pageQuerySchema>;
