import type { User } from '../../shared/api/accounts';
import type { NewIdentityProvider, ProviderSetUp } from '../../shared/api/identity-provider';
import { requireAdministrator } from '../access/accounts';
import type { Caller } from '../accounts/callers';
import { administer } from '../accounts/colleagues';
import { accountCommand, record } from '../accounts/command';
import { countAttempt, providerSetUpLimit } from '../accounts/limits';
import { type OwnRequest, requirePassword } from '../accounts/own-account';
import { endSessionsWhere } from '../accounts/sessions';
import type { AuditEntry } from '../audit/audit';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { IdentityProvider } from '../platform/prisma-client/client';
import { discover } from './openid';

/** One for each company, so that the answer of one provider can never be taken to another. */
export function redirectUriOf({ address }: Context, companyId: string): string {
  return `${address}/sign-in/${companyId}`;
}

export async function getIdentityProvider(context: Context, user: User): Promise<ProviderSetUp> {
  const companyId = requireAdministrator(user);
  const stored = await context.databases.general.identityProvider.findUnique({ where: { companyId } });
  return {
    redirectUri: redirectUriOf(context, companyId),
    provider: stored && { ...stored, hasSecret: stored.clientSecret !== null },
  };
}

async function requireProvider(queries: Queries, companyId: string): Promise<IdentityProvider> {
  const provider = await queries.identityProvider.findUnique({ where: { companyId } });
  if (provider) return provider;
  throw new Refusal('not-found', 'Your company has no identity provider.');
}

/** Whoever controls the provider can sign in as any colleague, so they all hear of a change. */
async function announce(
  transaction: Queries,
  { at, by, action, issuer }: { at: number; by: User; action: AuditEntry['action']; issuer: string },
  title: string,
): Promise<void> {
  const { id, name } = by.company;
  await record(transaction, id, { at, by, action, subject: name, details: { issuer } });
  const text = `${by.name} has done this. The provider is ${issuer}.`;
  await notify(transaction, { to: [id], at, kind: 'identity-provider-changed', title, text });
}

/** The caller's own session stays, so that they can finish the job. */
async function forgetProvider(
  transaction: Queries,
  { id, companyId }: IdentityProvider,
  caller: Caller,
): Promise<void> {
  await transaction.identityProvider.delete({ where: { id } });
  await endSessionsWhere(transaction, {
    user: { companyId },
    vouchedAt: { not: null },
    tokenHash: { not: caller.tokenHash },
  });
}

export async function setIdentityProvider(
  context: Context,
  request: OwnRequest<NewIdentityProvider>,
): Promise<void> {
  const { caller, body } = request;
  const { general } = context.databases;
  const companyId = requireAdministrator(caller.user);
  await requirePassword(context, request);
  await countAttempt(general, providerSetUpLimit(companyId), await context.clock.now(general));
  // The stored secret is never carried over, or a new issuer's address would be a way to read it.
  const clientSecret = body.clientSecret ? context.vault.encrypt(body.clientSecret) : null;
  const { issuer } = (await discover(context, body)).serverMetadata();
  const { clientId } = body;

  await accountCommand(context, caller, async (transaction, at) => {
    const where = { companyId };
    const before = await transaction.identityProvider.findUnique({ where });
    if (before && (before.issuer !== issuer || before.clientId !== clientId)) {
      await forgetProvider(transaction, before, caller);
    }
    const create = { companyId, issuer, clientId, clientSecret };
    await transaction.identityProvider.upsert({ where, create, update: { clientSecret } });
    const change = { at, by: caller.user, action: 'identity-provider.set', issuer } as const;
    await announce(transaction, change, "Your company's identity provider has been set");
  });
}

export function removeIdentityProvider(context: Context, caller: Caller): Promise<void> {
  const companyId = requireAdministrator(caller.user);
  return accountCommand(context, caller, async (transaction, at) => {
    const provider = await requireProvider(transaction, companyId);
    await forgetProvider(transaction, provider, caller);
    const change = {
      at,
      by: caller.user,
      action: 'identity-provider.removed',
      issuer: provider.issuer,
    } as const;
    await announce(transaction, change, "Your company's identity provider has been removed");
  });
}

export function setProviderRule(context: Context, caller: Caller, isRequired: boolean): Promise<void> {
  const companyId = requireAdministrator(caller.user);
  return accountCommand(context, caller, async (transaction, at) => {
    const { id, issuer, isRequired: wasRequired } = await requireProvider(transaction, companyId);
    if (isRequired === wasRequired) return;
    if (isRequired) {
      if ((await transaction.identity.count({ where: { providerId: id } })) === 0) {
        throw new Refusal('condition-not-met', 'Nobody has signed in through it yet. Try it yourself first.');
      }
      await endSessionsWhere(transaction, {
        user: { companyId, role: { not: 'administrator' } },
        vouchedAt: null,
      });
    }
    await transaction.identityProvider.update({ where: { id }, data: { isRequired } });
    const rule = isRequired ? 'required' : 'optional';
    const change = { at, by: caller.user, action: `identity-provider.made-${rule}`, issuer } as const;
    await announce(transaction, change, `Signing in through your company's identity provider is now ${rule}`);
  });
}

export function unlinkIdentity(context: Context, caller: Caller, userId: string): Promise<void> {
  return administer(context, caller, userId, async (transaction, { id, email, companyId }, act) => {
    const { count } = await transaction.identity.deleteMany({ where: { userId: id } });
    if (count === 0) throw new Refusal('wrong-status', `${email} has not signed in through the provider.`);
    await endSessionsWhere(transaction, { userId: id, vouchedAt: { not: null } });
    await record(transaction, companyId, { ...act, action: 'identity.unlinked', subject: email });
  });
}
