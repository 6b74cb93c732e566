import type { ApiKey } from '../../../shared/api/api-keys';
import type { ProviderSetUp } from '../../../shared/api/identity-provider';
import type { SecondFactorRule } from '../../../shared/api/second-factor';
import type { Colleague, FirstAdministrator, Invitation } from '../../../shared/api/users';
import { allPages } from '../../sync/all-pages';
import type { Connection } from '../../sync/connection';
import type { Query } from '../../sync/queries';

export function usersQuery({ call }: Connection): Query<Colleague[]> {
  return {
    queryKey: ['accounts', 'users'],
    queryFn: async () =>
      (await allPages((query) => call('listUsers', { query }))).flatMap(({ users }) => users),
  };
}

export function invitationsQuery({ call }: Connection): Query<Invitation[]> {
  return {
    queryKey: ['accounts', 'invitations'],
    queryFn: async () =>
      (await allPages((query) => call('listInvitations', { query }))).flatMap(
        ({ invitations }) => invitations,
      ),
  };
}

/** One page holds more than a trader can have. */
export function apiKeysQuery({ call }: Connection, userId: string): Query<ApiKey[]> {
  return {
    queryKey: ['accounts', 'api-keys', userId],
    queryFn: async () => (await call('listApiKeys', { query: { userId } })).apiKeys,
  };
}

export function firstAdministratorQuery({ call }: Connection, companyId: string): Query<FirstAdministrator> {
  return {
    queryKey: ['accounts', 'first-administrator', companyId],
    queryFn: () => call('getFirstAdministrator', { companyId }),
  };
}

export function secondFactorRuleQuery({ call }: Connection): Query<SecondFactorRule> {
  return { queryKey: ['accounts', 'second-factor-rule'], queryFn: () => call('getSecondFactorRule', {}) };
}

export function identityProviderQuery({ call }: Connection): Query<ProviderSetUp> {
  return { queryKey: ['accounts', 'identity-provider'], queryFn: () => call('getIdentityProvider', {}) };
}
