import type { accountRoutes } from '../../../shared/api/routes/accounts';
import { emailOf, PASSWORD } from '../../support/server';
import { EVERYONE, type Rows, SIGNED_IN } from './row';

export const accountRows: Rows<typeof accountRoutes> = {
  signIn: { allowed: EVERYONE, request: () => ({ body: { email: emailOf('trader'), password: PASSWORD } }) },
  getSession: { allowed: SIGNED_IN },
  signOut: { allowed: SIGNED_IN, usesUpSession: true },
};
