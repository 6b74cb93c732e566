import type { accountRoutes } from '../../../shared/api/routes/accounts';
import { codeAt, NEW_PASSWORD, newApiKey, newEmail, newParticipant, newUser } from '../../support/accounts';
import { emailOf, type Market, PASSWORD } from '../../support/server';
import { EVERYONE, type Rows, SIGNED_IN, TRADERS, type Who } from './row';

const ADMINISTRATORS: readonly Who[] = ['administrator', 'officeAdministrator'];
const RULE_MAKERS: readonly Who[] = ['operator', 'otherOperator', 'officeAdministrator'];
const KEY = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';

const users = (market: Market) => market.server.context.databases.general.user;

/** A user of company A, whom the office's administrator must not reach either. */
async function colleague(market: Market, data: { suspendedAt?: Date; totpKey?: string } = {}) {
  const { userId } = await newUser(market);
  await users(market).update({ where: { id: userId }, data });
  return { userId };
}

async function invited(market: Market) {
  const body = { name: 'New', email: newEmail(), role: 'finance' };
  const { handOver } = await market.administrator.call('inviteUser', { body });
  const { invitations } = await market.administrator.call('listInvitations');
  return {
    linkCode: handOver!.linkCode,
    invitationId: invitations.find(({ email }) => email === body.email)!.id,
  };
}

const newcomer = async (market: Market) => ({
  companyId: (await newParticipant(market)).id,
  body: { name: 'First', email: newEmail() },
});

export const accountRows: Rows<typeof accountRoutes> = {
  signIn: { allowed: EVERYONE, request: () => ({ body: { email: emailOf('trader'), password: PASSWORD } }) },
  getSession: { allowed: SIGNED_IN },
  signOut: { allowed: SIGNED_IN, usesUpSession: true },
  // This server sends no mail. On one that does, anyone may ask.
  requestPasswordReset: { allowed: [], request: () => ({ body: { email: newEmail() } }) },
  inspectLink: {
    allowed: EVERYONE,
    request: async (market) => ({ body: { linkCode: (await invited(market)).linkCode } }),
  },
  redeemLink: {
    allowed: EVERYONE,
    request: async (market) => ({
      body: { linkCode: (await invited(market)).linkCode, newPassword: NEW_PASSWORD },
    }),
  },

  changePassword: {
    allowed: SIGNED_IN,
    request: () => ({ body: { password: PASSWORD, newPassword: PASSWORD } }),
  },
  beginSecondFactor: { allowed: SIGNED_IN, request: () => ({ body: { password: PASSWORD } }) },
  confirmSecondFactor: {
    allowed: SIGNED_IN,
    async request(market, who) {
      await users(market).updateMany({ where: { email: emailOf(who) }, data: { totpDraftKey: KEY } });
      return { body: { code: codeAt(KEY, market.clock.time) } };
    },
  },
  // It must follow the row above, whose second factors it removes.
  removeSecondFactor: {
    allowed: SIGNED_IN,
    async request(market, who) {
      await users(market).updateMany({
        where: { email: emailOf(who) },
        data: { totpKey: KEY, totpLastStep: 0 },
      });
      return { body: { password: PASSWORD, code: codeAt(KEY, market.clock.time) } };
    },
  },
  listApiKeys: { allowed: [...TRADERS, 'administrator'] },
  createApiKey: { allowed: TRADERS, request: () => ({ body: { name: 'Program', password: PASSWORD } }) },
  revokeApiKey: {
    allowed: ['trader', 'administrator'],
    request: async (market) => ({ keyId: (await newApiKey(market.trader)).id }),
  },

  listUsers: { allowed: ADMINISTRATORS },
  changeUserRole: {
    allowed: ['administrator'],
    request: async (market) => ({ ...(await colleague(market)), body: { role: 'finance' } }),
  },
  suspendUser: { allowed: ['administrator'], request: (market) => colleague(market) },
  reinstateUser: {
    allowed: ['administrator'],
    request: (market) => colleague(market, { suspendedAt: new Date() }),
  },
  issuePasswordReset: { allowed: ['administrator'], request: (market) => colleague(market) },
  clearSecondFactor: { allowed: ['administrator'], request: (market) => colleague(market, { totpKey: KEY }) },
  listInvitations: { allowed: ADMINISTRATORS },
  inviteUser: {
    allowed: ADMINISTRATORS,
    request: () => ({ body: { name: 'New', email: newEmail(), role: 'finance' } }),
  },
  resendInvitation: { allowed: ['administrator'], request: invited },
  revokeInvitation: { allowed: ['administrator'], request: invited },

  getFirstAdministrator: {
    allowed: ['operator'],
    request: async (market) => ({ companyId: (await newParticipant(market)).id }),
  },
  inviteFirstAdministrator: { allowed: ['operator'], request: newcomer },
  revokeFirstAdministrator: {
    allowed: ['operator'],
    async request(market) {
      const { companyId, body } = await newcomer(market);
      await market.operator.call('inviteFirstAdministrator', { companyId, body });
      return { companyId };
    },
  },
  getSecondFactorRule: { allowed: RULE_MAKERS },
  setSecondFactorRule: { allowed: RULE_MAKERS, request: () => ({ body: { requiredFrom: null } }) },
};
