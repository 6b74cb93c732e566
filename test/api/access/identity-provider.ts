import type { identityProviderRoutes } from '../../../shared/api/routes/identity-provider';
import { newUser } from '../../support/accounts';
import { type Market, PASSWORD } from '../../support/server';
import type { Rows, Who } from './row';

const ADMINISTRATORS: readonly Who[] = ['administrator', 'officeAdministrator'];

async function withProviders(market: Market) {
  const { identityProvider } = market.server.context.databases.general;
  const data = [market.companies.A, market.companies.OFFICE].map(({ id }) => ({
    companyId: id,
    issuer: 'https://login.example',
    clientId: 'tieline',
  }));
  await identityProvider.createMany({ data, skipDuplicates: true });
  return identityProvider.findUniqueOrThrow({ where: { companyId: market.companies.A.id } });
}

export const identityProviderRows: Rows<typeof identityProviderRoutes> = {
  // Anyone may ask, but gets nowhere without a user's address or a sign-in that has begun.
  beginProviderSignIn: { allowed: [], request: () => ({ body: { email: 'nobody@test.example' } }) },
  getAuthorization: { allowed: [], request: () => ({ query: { state: 'none' } }) },
  finishProviderSignIn: {
    allowed: [],
    request: ({ server }) => ({ body: { secret: 'none', returnedTo: server.url } }),
  },
  getIdentityProvider: { allowed: ADMINISTRATORS },
  setIdentityProvider: {
    allowed: ADMINISTRATORS,
    request: ({ server }) => ({
      body: {
        issuer: `https://${server.context.privateProviders[0]!}`,
        clientId: 'tieline',
        password: PASSWORD,
      },
    }),
  },
  setProviderRule: { allowed: ADMINISTRATORS, request: () => ({ body: { isRequired: false } }) },
  unlinkIdentity: {
    allowed: ['administrator'],
    async request(market) {
      const [{ userId }, { id: providerId }] = [await newUser(market), await withProviders(market)];
      await market.server.context.databases.general.identity.create({
        data: { userId, providerId, subject: userId },
      });
      return { userId };
    },
  },
  removeIdentityProvider: {
    allowed: ADMINISTRATORS,
    request: (market) => withProviders(market).then(() => ({})),
  },
};
