import type { routes } from '../../shared/api/routes';
import type { Context } from '../platform/context';
import type { Handlers } from '../platform/http/mount';
import { type Caller, signIn, signOut } from './sessions';

/** The handlers of some routes of the API. */
export type ApiHandlers<Name extends keyof typeof routes> = Pick<Handlers<typeof routes, Caller>, Name>;

export function accountHandlers(context: Context): ApiHandlers<'signIn' | 'getSession' | 'signOut'> {
  return {
    signIn: ({ body, clientAddress }) => signIn(context, body, clientAddress),
    getSession: ({ caller }) =>
      Promise.resolve({ user: caller.user, expiresAt: caller.expiresAt.toISOString() }),
    async signOut({ caller }) {
      await signOut(context, caller);
    },
  };
}
