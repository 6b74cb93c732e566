import * as z from 'zod';
import { confirmingPasswordSchema } from './accounts';
import { instantSchema, pageFields } from './fields';
import { nameSchema } from './users';

/** People and secret scanners know a key by it. */
export const API_KEY_PREFIX = 'tieline_key_';

export const apiKeySchema = z.object({
  id: z.string(),
  userId: z.string(),
  name: z.string(),
  ending: z.string().describe('The last characters of the key'),
  createdAt: instantSchema,
  expiresAt: instantSchema.nullable(),
  lastUsedAt: instantSchema.nullable().describe('Up to five minutes behind'),
});
export type ApiKey = z.infer<typeof apiKeySchema>;

export const newApiKeySchema = z.strictObject({
  name: nameSchema,
  expiresAt: instantSchema.optional().describe('Default: never'),
  password: confirmingPasswordSchema,
});
export type NewApiKey = z.infer<typeof newApiKeySchema>;

export const issuedApiKeySchema = apiKeySchema.extend({
  key: z.string().describe('Send it as `Authorization: Bearer …`. It is shown only once'),
});
export type IssuedApiKey = z.infer<typeof issuedApiKeySchema>;

export const apiKeyQuerySchema = z.strictObject({ userId: z.uuid().optional(), ...pageFields });
export type ApiKeyQuery = z.infer<typeof apiKeyQuerySchema>;

export const apiKeyPageSchema = z.object({
  apiKeys: z.array(apiKeySchema),
  nextCursor: z.string().nullable(),
});
export type ApiKeyPage = z.infer<typeof apiKeyPageSchema>;
