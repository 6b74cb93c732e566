import * as z from 'zod';
import { addressSchema, oneTimeCodeSchema, passwordSchema, ROLES } from './accounts';
import { instantSchema } from './fields';

export const SHORTEST_PASSWORD = 12;
const LONGEST_PASSWORD = 200;
const FEWEST_DIFFERENT = 5;

/** Length is what makes a password strong, so no kind of character is demanded. */
export const newPasswordSchema = z
  .string()
  .min(SHORTEST_PASSWORD, {
    error: `It is too short. Use at least ${SHORTEST_PASSWORD} characters`,
    abort: true,
  })
  .max(LONGEST_PASSWORD, `It is too long. Use at most ${LONGEST_PASSWORD} characters`)
  .refine(
    (password) => new Set(password).size >= FEWEST_DIFFERENT,
    `It is too easy to guess. Use at least ${FEWEST_DIFFERENT} different characters`,
  );

export const passwordChangeSchema = z.strictObject({
  password: passwordSchema,
  newPassword: newPasswordSchema,
});
export type PasswordChange = z.infer<typeof passwordChangeSchema>;

export const resetRequestSchema = z.strictObject({ email: addressSchema });

/** What follows `/workbook` in a link, before its code. A fragment reaches neither the server's log nor a proxy's. */
export const LINK_FRAGMENT = '#code=';

export const linkCodeSchema = z.strictObject({
  linkCode: z.string().max(500).describe('The code of an invitation or a password reset, or the whole link'),
});

export const linkSchema = z.object({
  kind: z.enum(['invitation', 'reset']),
  name: z.string(),
  email: z.string(),
  role: z.enum(ROLES),
  company: z.string(),
  needsCode: z.boolean().describe('Whether the account has an authenticator app'),
  apiKeyCount: z.int(),
  provider: z
    .enum(['none', 'optional', 'required'])
    .describe("The company's identity provider, for this user"),
});
export type Link = z.infer<typeof linkSchema>;

export const redemptionSchema = linkCodeSchema.extend({
  newPassword: newPasswordSchema,
  code: oneTimeCodeSchema.optional(),
  keepsApiKeys: z.boolean().optional().describe("Without it, a reset revokes the user's API keys"),
});
export type Redemption = z.infer<typeof redemptionSchema>;

export const issuedLinkSchema = z.object({
  email: z.string(),
  expiresAt: instantSchema,
  handOver: z
    .object({ url: z.string(), linkCode: z.string() })
    .nullable()
    .describe('Shown only once. Null where the link has gone by mail'),
});
export type IssuedLink = z.infer<typeof issuedLinkSchema>;
