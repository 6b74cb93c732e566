import { credentialsSchema, newSessionSchema, sessionSchema } from '../accounts';
import { linkCodeSchema, linkSchema, redemptionSchema, resetRequestSchema } from '../passwords';
import { IN_PERSON, type RouteTable } from '../route';

export const sessionRoutes = {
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
    ...IN_PERSON,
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
