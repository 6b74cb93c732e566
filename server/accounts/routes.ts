import type { accountRoutes } from '../../shared/api/routes/accounts';
import { type ApiHandlers, done } from '../handlers';
import type { Context } from '../platform/context';
import { createApiKey, listApiKeys, revokeApiKey } from './api-keys';
import {
  changeUserRole,
  clearSecondFactor,
  issuePasswordReset,
  listUsers,
  reinstateUser,
  suspendUser,
} from './colleagues';
import {
  getFirstAdministrator,
  inviteFirstAdministrator,
  revokeFirstAdministrator,
} from './first-administrator';
import { inviteUser, listInvitations, resendInvitation, revokeInvitation } from './invitations';
import { beginSecondFactor, changePassword, confirmSecondFactor, removeSecondFactor } from './own-account';
import { inspectLink, redeemLink } from './redeem';
import { requestPasswordReset } from './resets';
import { getSecondFactorRule, setSecondFactorRule } from './second-factor-rule';
import { signIn, signOut } from './sessions';

export function accountHandlers(context: Context): ApiHandlers<typeof accountRoutes> {
  return {
    signIn: ({ body, clientAddress }) => signIn(context, body, clientAddress),
    getSession: ({ caller: { user, expiresAt, secondFactor } }) =>
      Promise.resolve({ user, expiresAt: expiresAt?.toISOString() ?? null, secondFactor }),
    signOut: ({ caller }) => done(signOut(context, caller)),
    requestPasswordReset: ({ body, clientAddress }) =>
      done(requestPasswordReset(context, body.email, clientAddress)),
    inspectLink: ({ body }) => inspectLink(context, body.linkCode),
    redeemLink: ({ body }) => redeemLink(context, body),

    changePassword: (request) => done(changePassword(context, request)),
    beginSecondFactor: (request) => beginSecondFactor(context, request),
    confirmSecondFactor: ({ caller, body }) => done(confirmSecondFactor(context, caller, body.code)),
    removeSecondFactor: (request) => done(removeSecondFactor(context, request)),
    listApiKeys: ({ caller, query }) => listApiKeys(context, caller.user, query),
    createApiKey: (request) => createApiKey(context, request),
    revokeApiKey: ({ caller, params }) => done(revokeApiKey(context, caller, params.keyId)),

    listUsers: ({ caller, query }) => listUsers(context, caller.user, query),
    changeUserRole: ({ caller, params, body }) => changeUserRole(context, caller, params.userId, body.role),
    suspendUser: ({ caller, params }) => suspendUser(context, caller, params.userId),
    reinstateUser: ({ caller, params }) => reinstateUser(context, caller, params.userId),
    issuePasswordReset: ({ caller, params }) => issuePasswordReset(context, caller, params.userId),
    clearSecondFactor: ({ caller, params }) => clearSecondFactor(context, caller, params.userId),
    listInvitations: ({ caller, query }) => listInvitations(context, caller.user, query),
    inviteUser: ({ caller, body }) => inviteUser(context, caller, body),
    resendInvitation: ({ caller, params }) => resendInvitation(context, caller, params.invitationId),
    revokeInvitation: ({ caller, params }) => done(revokeInvitation(context, caller, params.invitationId)),

    getFirstAdministrator: ({ caller, params }) =>
      getFirstAdministrator(context, caller.user, params.companyId),
    inviteFirstAdministrator: ({ caller, params, body }) =>
      inviteFirstAdministrator(context, caller, params.companyId, body),
    revokeFirstAdministrator: ({ caller, params }) =>
      done(revokeFirstAdministrator(context, caller, params.companyId)),
    getSecondFactorRule: ({ caller }) => getSecondFactorRule(context.databases.general, caller.user),
    setSecondFactorRule: ({ caller, body }) => setSecondFactorRule(context, caller, body.requiredFrom),
  };
}
