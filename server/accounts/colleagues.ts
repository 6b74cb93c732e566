import * as z from 'zod';
import type { Role, User } from '../../shared/api/accounts';
import type { IssuedLink } from '../../shared/api/passwords';
import type { Colleague, ColleaguePage } from '../../shared/api/users';
import { requireAdministrator, requireSomeoneElse } from '../access/accounts';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { withId } from '../platform/ids';
import { readCursor, toPage } from '../platform/paging';
import type { User as Account, Identity } from '../platform/prisma-client/client';
import { revokeApiKeys } from './api-keys';
import type { Caller } from './callers';
import { accountCommand, record } from './command';
import { type Act, revokeInvitations } from './invitations';
import { issueReset } from './resets';
import { endSessions } from './sessions';
import { checkRole } from './users';

/** With who they are to the company's identity provider. */
type LinkedAccount = Account & { identity: Identity | null };
const include = { identity: true } as const;

function present({ id, name, email, role, suspendedAt, totpKey, identity }: LinkedAccount): Colleague {
  return {
    id,
    name,
    email,
    role,
    suspendedAt: suspendedAt?.toISOString() ?? null,
    hasSecondFactor: totpKey !== null,
    isLinked: identity !== null,
  };
}

export async function listUsers(
  { databases: { general } }: Context,
  user: User,
  { limit, cursor }: { limit: number; cursor?: string },
): Promise<ColleaguePage> {
  const found = await general.user.findMany({
    where: { companyId: requireAdministrator(user), email: { gt: readCursor(cursor, z.email()) } },
    orderBy: { email: 'asc' },
    take: limit + 1,
    include,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ email }) => email);
  return { users: rows.map(present), nextCursor };
}

/** An administrator's command on another user of their company. As it spares them, the company keeps an administrator. */
export function administer<Reply>(
  context: Context,
  caller: Caller,
  userId: string,
  work: (transaction: Queries, account: LinkedAccount, act: Act) => Promise<Reply>,
): Promise<Reply> {
  const where = { companyId: requireAdministrator(caller.user), ...withId(userId) };
  return accountCommand(context, caller, async (transaction, at) => {
    const account = await transaction.user.findFirst({ where, include });
    if (!account) throw new Refusal('not-found', 'Your company has no such user.');
    requireSomeoneElse(caller.user, account.id);
    return work(transaction, account, { at, by: caller.user });
  });
}

/** Ends every way in that the user has, or has made for anyone else and may have kept. */
async function cutOff(transaction: Queries, userId: string, act: Act): Promise<void> {
  await endSessions(transaction, userId);
  await revokeApiKeys(transaction, { userId }, act);
  await revokeInvitations(transaction, { issuedById: userId }, act);
  await transaction.passwordReset.deleteMany({ where: { OR: [{ userId }, { issuedById: userId }] } });
}

export function changeUserRole(
  context: Context,
  caller: Caller,
  userId: string,
  role: Role,
): Promise<Colleague> {
  return administer(context, caller, userId, async (transaction, account, act) => {
    checkRole(caller.user.company, role);
    if (account.role === role) return present(account);
    const details = { from: account.role, to: role };
    await record(transaction, account.companyId, {
      ...act,
      action: 'user.role-changed',
      subject: account.email,
      details,
    });
    await cutOff(transaction, account.id, act);
    return present(await transaction.user.update({ where: { id: account.id }, data: { role }, include }));
  });
}

export function suspendUser(context: Context, caller: Caller, userId: string): Promise<Colleague> {
  return administer(
    context,
    caller,
    userId,
    async (transaction, { id, email, companyId, suspendedAt }, act) => {
      if (suspendedAt) throw new Refusal('wrong-status', `${email} is already suspended.`);
      await record(transaction, companyId, { ...act, action: 'user.suspended', subject: email });
      await cutOff(transaction, id, act);
      return present(
        await transaction.user.update({ where: { id }, data: { suspendedAt: new Date(act.at) }, include }),
      );
    },
  );
}

export function reinstateUser(context: Context, caller: Caller, userId: string): Promise<Colleague> {
  return administer(
    context,
    caller,
    userId,
    async (transaction, { id, email, companyId, suspendedAt }, act) => {
      if (!suspendedAt) throw new Refusal('wrong-status', `${email} is not suspended.`);
      await record(transaction, companyId, { ...act, action: 'user.reinstated', subject: email });
      return present(await transaction.user.update({ where: { id }, data: { suspendedAt: null }, include }));
    },
  );
}

export function issuePasswordReset(context: Context, caller: Caller, userId: string): Promise<IssuedLink> {
  return administer(context, caller, userId, (transaction, account, act) =>
    issueReset(transaction, context, account, act),
  );
}

/** The lost phone may be signed in too, so the user's sessions end. */
export async function forgetAuthenticator(
  transaction: Queries,
  { id, email, companyId }: Account,
  act: Act,
): Promise<LinkedAccount> {
  await record(transaction, companyId, { ...act, action: 'second-factor.cleared', subject: email });
  await endSessions(transaction, id);
  return transaction.user.update({ where: { id }, data: { totpKey: null, totpDraftKey: null }, include });
}

export function clearSecondFactor(context: Context, caller: Caller, userId: string): Promise<Colleague> {
  return administer(context, caller, userId, async (transaction, account, act) => {
    if (account.totpKey === null)
      throw new Refusal('wrong-status', `${account.email} has no authenticator app.`);
    return present(await forgetAuthenticator(transaction, account, act));
  });
}
