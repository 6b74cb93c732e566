import * as z from 'zod';
import { instantSchema } from './fields';

const hex = (digits: number): z.ZodString =>
  z.string().regex(new RegExp(`^[0-9a-f]{${digits}}$`), `Expected ${digits} hex digits in lower case`);

export const hashSchema = hex(64);
export const publicKeySchema = hex(64);

export const signatureSchema = z.object({
  signingKey: publicKeySchema.describe('The Ed25519 public key, in hex'),
  signature: hex(128).describe('Ed25519, in hex'),
});
export type Signature = z.infer<typeof signatureSchema>;

export const signingKeySchema = z.object({
  publicKey: publicKeySchema,
  createdAt: instantSchema,
  previousKey: publicKeySchema.nullable().describe('The key that it replaced'),
  signature: hex(128).describe('Its own, by which it vouches for the previous key'),
  endorsement: hex(128).nullable().describe('That of the previous key, unless that was lost'),
});
export type SigningKey = z.infer<typeof signingKeySchema>;

export const keyListSchema = z.object({
  keys: z.array(signingKeySchema).describe('Oldest first. The last one signs now'),
});
export type KeyList = z.infer<typeof keyListSchema>;
