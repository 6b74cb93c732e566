import { credentialsSchema, newSessionSchema, sessionSchema } from '../accounts';
import type { RouteTable } from '../route';

export const accountRoutes = {
  signIn: {
    method: 'POST',
    path: '/sessions',
    summary: 'Sign in with a password',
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
    reply: sessionSchema,
  },
  signOut: { method: 'DELETE', path: '/sessions/current', summary: 'Sign out', token: 'required' },
} as const satisfies RouteTable;
