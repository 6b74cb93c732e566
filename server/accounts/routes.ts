import type { accountRoutes } from '../../shared/api/routes/accounts';
import type { ApiHandlers } from '../handlers';
import type { Context } from '../platform/context';
import { signIn, signOut } from './sessions';

export function accountHandlers(context: Context): ApiHandlers<typeof accountRoutes> {
  return {
    signIn: ({ body, clientAddress }) => signIn(context, body, clientAddress),
    getSession: ({ caller }) =>
      Promise.resolve({ user: caller.user, expiresAt: caller.expiresAt.toISOString() }),
    async signOut({ caller }) {
      await signOut(context, caller);
    },
  };
}
