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

export const userSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  role: z.enum(ROLES),
  company: companySchema,
});
export type User = z.infer<typeof userSchema>;

export const credentialsSchema = z.strictObject({
  email: z.string().trim().min(1).max(254),
  password: z.string().min(1).max(1024),
});
export type Credentials = z.infer<typeof credentialsSchema>;

export const sessionSchema = z.object({ user: userSchema, expiresAt: instantSchema });
export type Session = z.infer<typeof sessionSchema>;

export const newSessionSchema = sessionSchema.extend({
  token: z.string().describe('Send it as `Authorization: Bearer …`. It is shown only once'),
});
export type NewSession = z.infer<typeof newSessionSchema>;

export const serverInfoSchema = z.object({
  id: z.string().describe('Stays the same for as long as the database lives'),
  version: z.string(),
  rulesVersion: z.int(),
  now: instantSchema,
  demo: z.boolean(),
});
export type ServerInfo = z.infer<typeof serverInfoSchema>;
