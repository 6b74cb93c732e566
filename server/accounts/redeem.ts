import type { Company, NewSession } from '../../shared/api/accounts';
import type { Link, Redemption } from '../../shared/api/passwords';
import { mayUsePassword } from '../access/accounts';
import { COMPANY_FIELDS } from '../companies/companies';
import { tellCompanies } from '../events/events';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Invitation, User as Account } from '../platform/prisma-client/client';
import { revokeApiKeys } from './api-keys';
import { lockAccounts, record } from './command';
import { requireFreeAddress } from './invitations';
import { hashOfCode } from './links';
import { hashNewPassword, setPassword } from './resets';
import { requireCode, startSession } from './sessions';
import { createUser } from './users';

type FoundLink = { company: Company } & (
  { kind: 'invitation'; person: Invitation } | { kind: 'reset'; person: Account }
);

async function findLink(queries: Queries, linkCode: string, now: number): Promise<FoundLink> {
  const where = { codeHash: hashOfCode(linkCode), expiresAt: { gt: new Date(now) } };
  const companyOf = ({ companyId: id }: Invitation | Account): Promise<Company> =>
    queries.company.findUniqueOrThrow({ where: { id }, select: COMPANY_FIELDS });
  const invitation = await queries.invitation.findUnique({ where });
  if (invitation) return { kind: 'invitation', person: invitation, company: await companyOf(invitation) };
  const account = await queries.user.findFirst({ where: { suspendedAt: null, resets: { some: where } } });
  if (account) return { kind: 'reset', person: account, company: await companyOf(account) };
  throw new Refusal(
    'link-not-valid',
    'This code is not complete, has expired, or has been used or replaced. Check it, or ask for a new one.',
  );
}

export async function inspectLink(
  { databases: { general }, clock }: Context,
  linkCode: string,
): Promise<Link> {
  const { kind, person, company } = await findLink(general, linkCode, await clock.now(general));
  const { name, email, role } = person;
  const provider = await general.identityProvider.findUnique({ where: { companyId: company.id } });
  return {
    kind,
    name,
    email,
    role,
    company: company.name,
    needsCode: kind === 'reset' && person.totpKey !== null,
    provider: provider ? (mayUsePassword(role, provider) ? 'optional' : 'required') : 'none',
    apiKeyCount: await general.apiKey.count({ where: { userId: person.id } }),
  };
}

export async function acceptInvitation(
  transaction: Queries,
  { id, name, email, role, issuedById }: Invitation,
  company: Company,
  passwordHash: string | null,
  now: number,
): Promise<string> {
  // Two companies may have invited the same address.
  await lock(transaction, 'exclusive', `address ${email}`);
  await requireFreeAddress(transaction, email);
  await transaction.invitation.delete({ where: { id } });
  const user = await createUser(transaction, { company, name, email, role, passwordHash }, now);
  // The pane of an operator who invited a first administrator shows it too.
  const inviter = await transaction.user.findFirst({
    where: { id: issuedById ?? user.id, companyId: { not: company.id } },
  });
  if (inviter) await tellCompanies(transaction, [inviter.companyId], 'accounts');
  return user.id;
}

/** Sets the password that an invitation or a reset link is for, and signs its user in. */
export async function redeemLink(
  context: Context,
  { linkCode, newPassword, code, keepsApiKeys }: Redemption,
): Promise<NewSession> {
  const {
    databases: { general },
    clock,
  } = context;
  const now = await clock.now(general);
  const link = await findLink(general, linkCode, now);
  const passwordHash = await hashNewPassword(newPassword, link.person.email);
  if (link.kind === 'reset') await requireCode(context, link.person, code, now);

  return general.$transaction(async (transaction) => {
    await lockAccounts(transaction, 'exclusive', link.company.id);
    const { kind, person, company } = await findLink(transaction, linkCode, now);
    const userId =
      kind === 'invitation'
        ? await acceptInvitation(transaction, person, company, passwordHash, now)
        : person.id;
    if (kind === 'reset') await setPassword(transaction, userId, passwordHash);
    const session = await startSession(transaction, userId, now);
    const action = kind === 'reset' ? 'password.reset' : 'invitation.accepted';
    await record(transaction, company.id, { at: now, by: session.user, action, subject: person.email });
    // Whoever had the old password could have made one.
    if (!keepsApiKeys) await revokeApiKeys(transaction, { userId }, { at: now, by: session.user });
    return session;
  });
}
