import * as z from 'zod';
import { instantSchema } from './fields';

const publicKeySchema = z.string().regex(/^[0-9a-f]{64}$/);

/** Any text will do here, so that a mangled one is reported as a bad signature and not as a bad reply. */
export const signatureSchema = z.object({
  signingKey: z.string().describe('The Ed25519 public key, in hex'),
  signature: z.string().describe('Ed25519, in hex'),
});
export type Signature = z.infer<typeof signatureSchema>;

export const signingKeySchema = z.object({
  publicKey: publicKeySchema,
  createdAt: instantSchema,
  previousKey: publicKeySchema.nullable().describe('The key that it replaced'),
  signature: z.string().describe('Its own, by which it vouches for the previous key'),
  endorsement: z.string().nullable().describe('That of the previous key, unless that was lost'),
});
export type SigningKey = z.infer<typeof signingKeySchema>;

export const keyListSchema = z.object({
  keys: z.array(signingKeySchema).describe('Oldest first. The last one signs now'),
});
export type KeyList = z.infer<typeof keyListSchema>;
