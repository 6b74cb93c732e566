import * as z from 'zod';
import { addressSchema, ROLES, userSchema } from './accounts';
import { instantSchema, wordsSchema } from './fields';

export const nameSchema = wordsSchema(100).regex(/^\P{Cc}*$/u, 'Write it on one line');

export const colleagueSchema = userSchema.omit({ company: true }).extend({
  suspendedAt: instantSchema.nullable(),
  hasSecondFactor: z.boolean(),
  isLinked: z.boolean().describe("Whether they have signed in through the company's identity provider"),
});
export type Colleague = z.infer<typeof colleagueSchema>;

export const colleaguePageSchema = z.object({
  users: z.array(colleagueSchema).describe('By address'),
  nextCursor: z.string().nullable(),
});
export type ColleaguePage = z.infer<typeof colleaguePageSchema>;

export const roleChangeSchema = z.strictObject({ role: z.enum(ROLES) });

export const inviteeSchema = z.strictObject({ name: nameSchema, email: addressSchema });
export type Invitee = z.infer<typeof inviteeSchema>;

export const newInvitationSchema = inviteeSchema.extend(roleChangeSchema.shape);
export type NewInvitation = z.infer<typeof newInvitationSchema>;

export const invitationSchema = userSchema
  .omit({ company: true })
  .extend({ expiresAt: instantSchema, isExpired: z.boolean() });
export type Invitation = z.infer<typeof invitationSchema>;

export const invitationPageSchema = z.object({
  invitations: z.array(invitationSchema).describe('Those not yet accepted, by address'),
  nextCursor: z.string().nullable(),
});
export type InvitationPage = z.infer<typeof invitationPageSchema>;

export const firstAdministratorSchema = z.object({
  hasAdministrator: z.boolean().describe('Once it is true, the office can invite nobody to this company'),
  invitation: invitationSchema.nullable(),
});
export type FirstAdministrator = z.infer<typeof firstAdministratorSchema>;
