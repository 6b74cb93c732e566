import { credentialsSchema, newSessionSchema, sessionSchema } from '../accounts';
import { apiKeyPageSchema, apiKeyQuerySchema, issuedApiKeySchema, newApiKeySchema } from '../api-keys';
import {
  issuedLinkSchema,
  linkCodeSchema,
  linkSchema,
  passwordChangeSchema,
  redemptionSchema,
  resetRequestSchema,
} from '../passwords';
import type { RouteTable } from '../route';
import {
  authenticatorKeySchema,
  confirmationSchema,
  newSecondFactorRuleSchema,
  proofSchema,
  secondFactorRuleSchema,
} from '../second-factor';
import {
  colleaguePageSchema,
  colleagueSchema,
  firstAdministratorSchema,
  invitationPageSchema,
  inviteeSchema,
  newInvitationSchema,
  pageQuerySchema,
  roleChangeSchema,
} from '../users';

/** Accounts and keys are managed by people, never by an API key. */
const inPerson = { token: 'required', takesApiKey: false } as const;

const sessionRoutes = {
  signIn: {
    method: 'POST',
    path: '/sessions',
    summary: 'Sign in with a password, and a code if the account has an authenticator app',
    token: 'none',
    body: credentialsSchema,
    reply: newSessionSchema,
    status: 201,
  },
  getSession: {
    method: 'GET',
    path: '/sessions/current',
    summary: 'Who is signed in',
    token: 'required',
    beforeSecondFactor: true,
    reply: sessionSchema,
  },
  signOut: {
    method: 'DELETE',
    path: '/sessions/current',
    summary: 'Sign out',
    ...inPerson,
    beforeSecondFactor: true,
  },
  requestPasswordReset: {
    method: 'POST',
    path: '/password-resets',
    summary: 'Mail a reset link. The reply is the same whether or not the address has an account',
    token: 'none',
    body: resetRequestSchema,
  },
  inspectLink: {
    method: 'POST',
    path: '/links/inspect',
    summary: 'Whom an invitation or a reset link is for',
    token: 'none',
    body: linkCodeSchema,
    reply: linkSchema,
  },
  redeemLink: {
    method: 'POST',
    path: '/links/redeem',
    summary: 'Set a password with an invitation or a reset link, and sign in',
    token: 'none',
    body: redemptionSchema,
    reply: newSessionSchema,
    status: 201,
  },
} as const satisfies RouteTable;

const ownAccountRoutes = {
  changePassword: {
    method: 'PUT',
    path: '/account/password',
    summary: 'Change your password, which ends your other sessions',
    ...inPerson,
    body: passwordChangeSchema,
  },
  beginSecondFactor: {
    method: 'POST',
    path: '/account/second-factor/begin',
    summary: 'Get a key for an authenticator app. It holds once it is confirmed',
    ...inPerson,
    beforeSecondFactor: true,
    body: proofSchema,
    reply: authenticatorKeySchema,
  },
  confirmSecondFactor: {
    method: 'POST',
    path: '/account/second-factor/confirm',
    summary: 'Confirm the key with a code, which ends your other sessions',
    ...inPerson,
    beforeSecondFactor: true,
    body: confirmationSchema,
  },
  removeSecondFactor: {
    method: 'POST',
    path: '/account/second-factor/remove',
    summary: 'Do without an authenticator app, unless it is compulsory',
    ...inPerson,
    body: proofSchema,
  },
  listApiKeys: {
    method: 'GET',
    path: '/api-keys',
    summary: "A trader's own API keys. For an administrator, all of the company's",
    ...inPerson,
    query: apiKeyQuerySchema,
    reply: apiKeyPageSchema,
  },
  createApiKey: {
    method: 'POST',
    path: '/api-keys',
    summary: 'Create an API key that reads and bids in your name',
    ...inPerson,
    body: newApiKeySchema,
    reply: issuedApiKeySchema,
    status: 201,
  },
  revokeApiKey: { method: 'DELETE', path: '/api-keys/:keyId', summary: 'Revoke an API key', ...inPerson },
} as const satisfies RouteTable;

const administratorRoutes = {
  listUsers: {
    method: 'GET',
    path: '/users',
    summary: "The company's users",
    ...inPerson,
    query: pageQuerySchema,
    reply: colleaguePageSchema,
  },
  changeUserRole: {
    method: 'PUT',
    path: '/users/:userId/role',
    summary: "Change a user's role, which ends their sessions and API keys",
    ...inPerson,
    body: roleChangeSchema,
    reply: colleagueSchema,
  },
  suspendUser: {
    method: 'POST',
    path: '/users/:userId/suspend',
    summary: 'Suspend a user, which ends their sessions and API keys at once',
    ...inPerson,
    reply: colleagueSchema,
  },
  reinstateUser: {
    method: 'POST',
    path: '/users/:userId/reinstate',
    summary: 'Let a suspended user sign in again',
    ...inPerson,
    reply: colleagueSchema,
  },
  issuePasswordReset: {
    method: 'POST',
    path: '/users/:userId/password-reset',
    summary: 'Make a reset link for a user',
    ...inPerson,
    reply: issuedLinkSchema,
    status: 201,
  },
  clearSecondFactor: {
    method: 'DELETE',
    path: '/users/:userId/second-factor',
    summary: 'Clear the second factor of a user who has lost it, which ends their sessions',
    ...inPerson,
    reply: colleagueSchema,
  },
  listInvitations: {
    method: 'GET',
    path: '/invitations',
    summary: "The company's open invitations",
    ...inPerson,
    query: pageQuerySchema,
    reply: invitationPageSchema,
  },
  inviteUser: {
    method: 'POST',
    path: '/invitations',
    summary: 'Invite a user to your own company',
    ...inPerson,
    body: newInvitationSchema,
    reply: issuedLinkSchema,
    status: 201,
  },
  resendInvitation: {
    method: 'POST',
    path: '/invitations/:invitationId/resend',
    summary: "Replace an invitation's link with a new one",
    ...inPerson,
    reply: issuedLinkSchema,
  },
  revokeInvitation: {
    method: 'DELETE',
    path: '/invitations/:invitationId',
    summary: 'Revoke an invitation',
    ...inPerson,
  },
} as const satisfies RouteTable;

const officeRoutes = {
  getFirstAdministrator: {
    method: 'GET',
    path: '/companies/:companyId/first-administrator',
    summary: 'Whether a company has its administrator yet',
    ...inPerson,
    reply: firstAdministratorSchema,
  },
  inviteFirstAdministrator: {
    method: 'PUT',
    path: '/companies/:companyId/first-administrator',
    summary: "Invite a company's first administrator, in place of anyone invited before",
    ...inPerson,
    body: inviteeSchema,
    reply: issuedLinkSchema,
  },
  revokeFirstAdministrator: {
    method: 'DELETE',
    path: '/companies/:companyId/first-administrator',
    summary: "Revoke the invitation of a company's first administrator",
    ...inPerson,
  },
  getSecondFactorRule: {
    method: 'GET',
    path: '/second-factor-rule',
    summary: 'Whether your office makes a second factor compulsory',
    ...inPerson,
    reply: secondFactorRuleSchema,
  },
  setSecondFactorRule: {
    method: 'PUT',
    path: '/second-factor-rule',
    summary: 'Make a second factor compulsory from a time, or optional',
    ...inPerson,
    body: newSecondFactorRuleSchema,
    reply: secondFactorRuleSchema,
  },
} as const satisfies RouteTable;

export const accountRoutes = {
  ...sessionRoutes,
  ...ownAccountRoutes,
  ...administratorRoutes,
  ...officeRoutes,
} as const;
