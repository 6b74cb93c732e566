// A backup is gzip around lines of text:
//   Tieline backup 1
//   the contents, as JSON
//   for each table in the contents, its rows as COPY writes them, and then a line `\.`
//   the SHA-256 of all the lines above
import * as z from 'zod';

export const SIGNATURE = 'Tieline backup ';
export const FORMAT = 1;
/** COPY doubles every backslash in a value, so no row can look like this. */
export const END_OF_TABLE = '\\.\n';

export const contentsSchema = z.object({
  tielineVersion: z.string(),
  takenAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  /** Those that have been drawn from. */
  sequences: z.array(z.object({ name: z.string(), last: z.string() })),
});
export type Contents = z.infer<typeof contentsSchema>;
export type Table = Contents['tables'][number];
