import * as z from 'zod';

export const instantSchema = z.iso.datetime({ offset: true });

/** EUR, such as "1250.00". */
export const amountSchema = z.string().regex(/^\d+\.\d\d$/);

/** What a person writes. PostgreSQL's text can hold neither a NUL nor half a character. */
export function wordsSchema(most: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'It is empty. Fill it in')
    .max(most, `It is too long. Use at most ${most} characters`)
    .regex(/^[^\0\p{Cs}]*$/u, 'It holds a character that cannot be stored. Type it again');
}

/** The query of every list. */
export const pageFields = {
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z.string().max(200).optional(),
};
