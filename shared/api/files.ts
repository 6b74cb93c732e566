import * as z from 'zod';
import { instantSchema } from './fields';

export const MEDIA_TYPES = {
  pdf: 'application/pdf',
  csv: 'text/csv',
  xml: 'application/xml',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;

/** The value of the `Prefer` header that asks for a link in place of a file. */
export const PREFER_LINK = 'link';

export const fileLinkSchema = z.object({
  name: z.string(),
  path: z.string().describe('On this server. It needs no token, so keep it as secret as the file'),
  expiresAt: instantSchema,
});
export type FileLink = z.infer<typeof fileLinkSchema>;
