import * as z from 'zod';
import { addressSchema, confirmingPasswordSchema, oneTimeCodeSchema } from './accounts';
import { linkCodeSchema } from './passwords';

const clientTextSchema = z
  .string()
  .trim()
  .max(500)
  .regex(/^[ -~]*$/, 'It holds a character that cannot be part of it. Copy it again');

export const newIdentityProviderSchema = z.strictObject({
  issuer: z
    .url({ protocol: /^https$/, error: 'Give an address that begins with https://', abort: true })
    .max(500)
    .regex(/^[^?#@]*$/, 'Give the address alone, with no user, query or fragment'),
  clientId: clientTextSchema.min(1, 'It is empty. Fill it in'),
  clientSecret: clientTextSchema.optional().describe('Never shown again. Without it, the client has none'),
  password: confirmingPasswordSchema,
});
export type NewIdentityProvider = z.infer<typeof newIdentityProviderSchema>;

export const providerRuleSchema = z.strictObject({
  isRequired: z.boolean().describe('Whether only administrators may still sign in with a password'),
});

export const providerSetUpSchema = z.object({
  redirectUri: z.string().describe('To be registered with the provider. Each company has its own'),
  provider: z
    .object({ issuer: z.string(), clientId: z.string(), hasSecret: z.boolean(), ...providerRuleSchema.shape })
    .nullable(),
});
export type ProviderSetUp = z.infer<typeof providerSetUpSchema>;

export const providerSignInRequestSchema = z.union([
  z.strictObject({ email: addressSchema }),
  linkCodeSchema,
]);
export type ProviderSignInRequest = z.infer<typeof providerSignInRequestSchema>;

export const providerSignInSchema = z.object({
  state: z.string().describe('Names this sign-in in addresses'),
  secret: z.string().describe('Needed to finish it. Never put it in an address'),
});
export type ProviderSignIn = z.infer<typeof providerSignInSchema>;

export const stateQuerySchema = z.strictObject({ state: z.string().max(100) });
export const authorizationSchema = z.object({ url: z.string() });

export const providerAnswerSchema = z.strictObject({
  secret: z.string().max(100),
  returnedTo: z.url().max(8_000).describe('The whole address to which the provider sent the browser back'),
  code: oneTimeCodeSchema.optional(),
});
export type ProviderAnswer = z.infer<typeof providerAnswerSchema>;
