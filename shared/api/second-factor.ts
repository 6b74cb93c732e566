import * as z from 'zod';
import { confirmingPasswordSchema, oneTimeCodeSchema } from './accounts';
import { instantSchema } from './fields';

export const proofSchema = z.strictObject({
  password: confirmingPasswordSchema,
  code: oneTimeCodeSchema.optional().describe('From the authenticator app, if one is set up'),
});
export type Proof = z.infer<typeof proofSchema>;

export const authenticatorKeySchema = z.object({
  key: z.string().describe('In base 32, for typing into an app'),
  uri: z.string().describe('The same as an otpauth: address'),
  qrCode: z.string().describe('That address as a QR code: a data: address of an SVG image'),
});
export type AuthenticatorKey = z.infer<typeof authenticatorKeySchema>;

export const confirmationSchema = z.strictObject({ code: oneTimeCodeSchema });

export const newSecondFactorRuleSchema = z.strictObject({
  requiredFrom: instantSchema.nullable().describe('Null makes it optional. A past time means at once'),
});

export const secondFactorRuleSchema = z.object({
  requiredFrom: instantSchema.nullable(),
  userCount: z.int().describe("The office's users, and those of the participants on its borders"),
  lackingCount: z.int().describe('How many of them have no second factor'),
});
export type SecondFactorRule = z.infer<typeof secondFactorRuleSchema>;
