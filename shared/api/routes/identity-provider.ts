import { newSessionSchema } from '../accounts';
import {
  authorizationSchema,
  newIdentityProviderSchema,
  providerAnswerSchema,
  providerRuleSchema,
  providerSetUpSchema,
  providerSignInRequestSchema,
  providerSignInSchema,
  stateQuerySchema,
} from '../identity-provider';
import { IN_PERSON, type RouteTable } from '../route';

export const identityProviderRoutes = {
  beginProviderSignIn: {
    method: 'POST',
    path: '/provider-sign-ins',
    summary: "Begin to sign in, or to accept an invitation, through the company's identity provider",
    token: 'none',
    body: providerSignInRequestSchema,
    reply: providerSignInSchema,
    status: 201,
  },
  getAuthorization: {
    method: 'GET',
    path: '/provider-sign-ins/authorization',
    summary: "The provider's page for a sign-in that has begun",
    token: 'none',
    query: stateQuerySchema,
    reply: authorizationSchema,
  },
  finishProviderSignIn: {
    method: 'POST',
    path: '/provider-sign-ins/finish',
    summary: "Sign in with the provider's answer, and a code if the account has an authenticator app",
    token: 'none',
    body: providerAnswerSchema,
    reply: newSessionSchema,
    status: 201,
  },
  getIdentityProvider: {
    method: 'GET',
    path: '/identity-provider',
    summary: "Your company's identity provider",
    ...IN_PERSON,
    reply: providerSetUpSchema,
  },
  setIdentityProvider: {
    method: 'PUT',
    path: '/identity-provider',
    summary: 'Set the provider. Another issuer or client unlinks every user, and makes it optional',
    ...IN_PERSON,
    body: newIdentityProviderSchema,
  },
  setProviderRule: {
    method: 'PUT',
    path: '/identity-provider/rule',
    summary: 'Require the provider of all but administrators, or make it optional',
    ...IN_PERSON,
    body: providerRuleSchema,
  },
  removeIdentityProvider: {
    method: 'DELETE',
    path: '/identity-provider',
    summary: 'Remove the provider, and end the sessions that began through it',
    ...IN_PERSON,
  },
  unlinkIdentity: {
    method: 'DELETE',
    path: '/users/:userId/identity',
    summary: 'Forget who a user is to the provider, so that they are matched by address again',
    ...IN_PERSON,
  },
} as const satisfies RouteTable;
