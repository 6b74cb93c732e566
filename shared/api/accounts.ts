import * as z from 'zod';
import { instantSchema } from './fields';

export const ROLES = ['trader', 'operator', 'finance', 'administrator', 'auditor'] as const;
export type Role = (typeof ROLES)[number];

export const companySchema = z.object({
  id: z.string(),
  name: z.string(),
  eic: z.string(),
  kind: z.enum(['office', 'participant']),
});
export type Company = z.infer<typeof companySchema>;

export const ROLES_AT: Readonly<Record<Company['kind'], readonly Role[]>> = {
  office: ['operator', 'auditor', 'finance', 'administrator'],
  participant: ['trader', 'finance', 'administrator'],
};

export const userSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  role: z.enum(ROLES),
  company: companySchema,
});
export type User = z.infer<typeof userSchema>;

export const addressSchema = z.string().trim().min(1, 'It is empty. Fill it in').max(254);
export const passwordSchema = z.string().min(1, 'It is empty. Fill it in').max(1024);
export const confirmingPasswordSchema = z
  .string()
  .max(1024)
  .optional()
  .describe(
    "Yours. Not needed in the first ten minutes after a sign-in through the company's identity provider",
  );
export const oneTimeCodeSchema = z.string().max(20).describe('The six digits of the authenticator app');

export const credentialsSchema = z.strictObject({
  email: addressSchema,
  password: passwordSchema,
  code: oneTimeCodeSchema.optional(),
});
export type Credentials = z.infer<typeof credentialsSchema>;

export const secondFactorSchema = z.object({
  isSetUp: z.boolean(),
  requiredFrom: instantSchema.nullable().describe('When an auction office makes it compulsory'),
  isOverdue: z.boolean().describe('Whether the user can do nothing until it is set up'),
});
export type SecondFactor = z.infer<typeof secondFactorSchema>;

export const sessionSchema = z.object({
  user: userSchema,
  expiresAt: instantSchema.nullable().describe('Null for an API key that never expires'),
  secondFactor: secondFactorSchema,
});

export const newSessionSchema = sessionSchema.extend({
  token: z.string().describe('Send it as `Authorization: Bearer …`. It is shown only once'),
  expiresAt: instantSchema,
  viaProvider: z.boolean().optional().describe("Whether it began through the company's identity provider"),
});
export type NewSession = z.infer<typeof newSessionSchema>;

export const serverInfoSchema = z.object({
  id: z.string().describe('Stays the same for as long as the database lives'),
  version: z.string(),
  rulesVersion: z.int(),
  now: instantSchema,
  demo: z.boolean(),
  sendsMail: z.boolean().describe('Whether invitations and password resets go by mail'),
});
export type ServerInfo = z.infer<typeof serverInfoSchema>;
