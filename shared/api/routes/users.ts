import { pageQuerySchema } from '../fields';
import { issuedLinkSchema } from '../passwords';
import { IN_PERSON, type RouteTable } from '../route';
import { newSecondFactorRuleSchema, secondFactorRuleSchema } from '../second-factor';
import {
  colleaguePageSchema,
  colleagueSchema,
  firstAdministratorSchema,
  invitationPageSchema,
  inviteeSchema,
  newInvitationSchema,
  roleChangeSchema,
} from '../users';

export const administratorRoutes = {
  listUsers: {
    method: 'GET',
    path: '/users',
    summary: "The company's users",
    ...IN_PERSON,
    query: pageQuerySchema,
    reply: colleaguePageSchema,
  },
  changeUserRole: {
    method: 'PUT',
    path: '/users/:userId/role',
    summary: "Change a user's role, which ends their sessions and API keys",
    ...IN_PERSON,
    body: roleChangeSchema,
    reply: colleagueSchema,
  },
  suspendUser: {
    method: 'POST',
    path: '/users/:userId/suspend',
    summary: 'Suspend a user, which ends their sessions and API keys at once',
    ...IN_PERSON,
    reply: colleagueSchema,
  },
  reinstateUser: {
    method: 'POST',
    path: '/users/:userId/reinstate',
    summary: 'Let a suspended user sign in again',
    ...IN_PERSON,
    reply: colleagueSchema,
  },
  issuePasswordReset: {
    method: 'POST',
    path: '/users/:userId/password-reset',
    summary: 'Make a reset link for a user',
    ...IN_PERSON,
    reply: issuedLinkSchema,
    status: 201,
  },
  clearSecondFactor: {
    method: 'DELETE',
    path: '/users/:userId/second-factor',
    summary: 'Clear the second factor of a user who has lost it, which ends their sessions',
    ...IN_PERSON,
    reply: colleagueSchema,
  },
  listInvitations: {
    method: 'GET',
    path: '/invitations',
    summary: "The company's open invitations",
    ...IN_PERSON,
    query: pageQuerySchema,
    reply: invitationPageSchema,
  },
  inviteUser: {
    method: 'POST',
    path: '/invitations',
    summary: 'Invite a user to your own company',
    ...IN_PERSON,
    body: newInvitationSchema,
    reply: issuedLinkSchema,
    status: 201,
  },
  resendInvitation: {
    method: 'POST',
    path: '/invitations/:invitationId/resend',
    summary: "Replace an invitation's link with a new one",
    ...IN_PERSON,
    reply: issuedLinkSchema,
  },
  revokeInvitation: {
    method: 'DELETE',
    path: '/invitations/:invitationId',
    summary: 'Revoke an invitation',
    ...IN_PERSON,
  },
} as const satisfies RouteTable;

export const officeAccountRoutes = {
  getFirstAdministrator: {
    method: 'GET',
    path: '/companies/:companyId/first-administrator',
    summary: 'Whether a company has its administrator yet',
    ...IN_PERSON,
    reply: firstAdministratorSchema,
  },
  inviteFirstAdministrator: {
    method: 'PUT',
    path: '/companies/:companyId/first-administrator',
    summary: "Invite a company's first administrator, in place of anyone invited before",
    ...IN_PERSON,
    body: inviteeSchema,
    reply: issuedLinkSchema,
  },
  revokeFirstAdministrator: {
    method: 'DELETE',
    path: '/companies/:companyId/first-administrator',
    summary: "Revoke the invitation of a company's first administrator",
    ...IN_PERSON,
  },
  getSecondFactorRule: {
    method: 'GET',
    path: '/second-factor-rule',
    summary: 'Whether your office makes a second factor compulsory',
    ...IN_PERSON,
    reply: secondFactorRuleSchema,
  },
  setSecondFactorRule: {
    method: 'PUT',
    path: '/second-factor-rule',
    summary: 'Make a second factor compulsory from a time, or optional',
    ...IN_PERSON,
    body: newSecondFactorRuleSchema,
    reply: secondFactorRuleSchema,
  },
} as const satisfies RouteTable;
