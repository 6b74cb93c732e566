import type { identityProviderRoutes } from '../../shared/api/routes/identity-provider';
import { type ApiHandlers, done } from '../handlers';
import type { Context } from '../platform/context';
import {
  getIdentityProvider,
  removeIdentityProvider,
  setIdentityProvider,
  setProviderRule,
  unlinkIdentity,
} from './provider';
import { beginProviderSignIn, finishProviderSignIn, getAuthorization } from './sign-in';

export function identityProviderHandlers(context: Context): ApiHandlers<typeof identityProviderRoutes> {
  return {
    beginProviderSignIn: ({ body, clientAddress }) => beginProviderSignIn(context, body, clientAddress),
    getAuthorization: ({ query }) => getAuthorization(context, query.state),
    finishProviderSignIn: ({ body }) => finishProviderSignIn(context, body),
    getIdentityProvider: ({ caller }) => getIdentityProvider(context, caller.user),
    setIdentityProvider: (request) => done(setIdentityProvider(context, request)),
    setProviderRule: ({ caller, body }) => done(setProviderRule(context, caller, body.isRequired)),
    removeIdentityProvider: ({ caller }) => done(removeIdentityProvider(context, caller)),
    unlinkIdentity: ({ caller, params }) => done(unlinkIdentity(context, caller, params.userId)),
  };
}
