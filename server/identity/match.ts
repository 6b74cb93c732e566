import { COMPANY_FIELDS } from '../companies/companies';
import { acceptInvitation } from '../accounts/redeem';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { User as Account, IdentityProvider } from '../platform/prisma-client/client';
import type { Vouching } from './openid';

const refusal = (reason: string): Refusal =>
  new Refusal('forbidden', `${reason}. Ask your company's administrator.`);

function requireVerified({ verifiedEmail }: Vouching): string {
  if (verifiedEmail !== null) return verifiedEmail;
  throw refusal('The identity provider has not confirmed your e-mail address as verified');
}

/** Only ever a user of the provider's own company: by subject, or by address if they have none yet. */
export async function matchUser(
  queries: Queries,
  { id: providerId, companyId }: IdentityProvider,
  vouching: Vouching,
): Promise<Account> {
  const known = await queries.user.findFirst({
    where: { identity: { providerId, subject: vouching.subject } },
  });
  if (known) return known;
  const email = requireVerified(vouching);
  const user = await queries.user.findUnique({ where: { email, companyId }, include: { identity: true } });
  if (!user) throw refusal(`Your company has no user ${email}`);
  // An address can pass to another person.
  if (user.identity) throw refusal(`${email} is linked to another account at the identity provider`);
  return user;
}

/** It takes the invitation's code too. On its provider's word alone, a company could claim anybody's address. */
export async function admitInvited(
  transaction: Queries,
  { id: providerId, companyId }: IdentityProvider,
  vouching: Vouching,
  codeHash: string,
  now: number,
): Promise<string> {
  const invitation = await transaction.invitation.findUnique({
    where: { codeHash, companyId, expiresAt: { gt: new Date(now) } },
  });
  if (!invitation)
    throw new Refusal('link-not-valid', 'The invitation is no longer valid. Ask for a new one.');
  const email = requireVerified(vouching);
  if (email !== invitation.email)
    throw refusal(`The invitation is for ${invitation.email}, and you are ${email}`);
  if ((await transaction.identity.count({ where: { providerId, subject: vouching.subject } })) > 0) {
    throw refusal('Your account at the identity provider is linked to another user');
  }
  const company = await transaction.company.findUniqueOrThrow({
    where: { id: companyId },
    select: COMPANY_FIELDS,
  });
  return acceptInvitation(transaction, invitation, company, null, now);
}
