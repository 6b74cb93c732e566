import type { Company, User } from '../../shared/api/accounts';
import type { IssuedLink } from '../../shared/api/passwords';
import type { FirstAdministrator, Invitee } from '../../shared/api/users';
import { companiesServedBy } from '../access/accounts';
import { bordersOf } from '../access/borders';
import { requireOperator } from '../access/roles';
import { COMPANY_FIELDS } from '../companies/companies';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { withId } from '../platform/ids';
import type { Caller } from './callers';
import { accountCommand } from './command';
import { type Act, invite, noSuchInvitation, presentInvitation, revokeInvitations } from './invitations';
import { readEmail } from './users';

const role = 'administrator';

async function servedCompany(queries: Queries, user: User, id: string): Promise<Company> {
  const borders = await queries.border.findMany({ where: bordersOf(requireOperator(user)) });
  const where = {
    ...companiesServedBy(
      user,
      borders.map((border) => border.id),
    ),
    ...withId(id),
  };
  const company = await queries.company.findFirst({ where, select: COMPANY_FIELDS });
  if (company) return company;
  throw new Refusal(
    'not-found',
    'Only the office that first registered a company can invite its first administrator.',
  );
}

/** A company never loses its last administrator, so this also tells whether it has ever had one. */
async function hasAdministrator(queries: Queries, companyId: string): Promise<boolean> {
  return (await queries.user.count({ where: { companyId, role } })) > 0;
}

export async function getFirstAdministrator(
  { databases: { general }, clock }: Context,
  user: User,
  id: string,
): Promise<FirstAdministrator> {
  const { id: companyId } = await servedCompany(general, user, id);
  // Whom a company invites later is its own affair.
  if (await hasAdministrator(general, companyId)) return { hasAdministrator: true, invitation: null };
  const invitation = await general.invitation.findFirst({ where: { companyId, role } });
  const now = await clock.now(general);
  return { hasAdministrator: false, invitation: invitation && presentInvitation(invitation, now) };
}

async function whileWithout<Reply>(
  context: Context,
  caller: Caller,
  id: string,
  work: (transaction: Queries, company: Company, act: Act) => Promise<Reply>,
): Promise<Reply> {
  const company = await servedCompany(context.databases.general, caller.user, id);
  const guarded = async (transaction: Queries, at: number): Promise<Reply> => {
    if (await hasAdministrator(transaction, company.id)) {
      throw new Refusal('wrong-status', `${company.name} has an administrator, who alone invites its users.`);
    }
    return work(transaction, company, { at, by: caller.user });
  };
  return accountCommand(context, caller, guarded, company.id);
}

/** Only one such invitation is ever open, so none is left over once the company has its administrator. */
export function inviteFirstAdministrator(
  context: Context,
  caller: Caller,
  id: string,
  invitee: Invitee,
): Promise<IssuedLink> {
  return whileWithout(context, caller, id, async (transaction, company, act) => {
    const others = { companyId: company.id, role, email: { not: readEmail(invitee.email) } } as const;
    await revokeInvitations(transaction, others, act);
    return invite(transaction, context, company, { ...invitee, role }, act);
  });
}

export function revokeFirstAdministrator(context: Context, caller: Caller, id: string): Promise<void> {
  return whileWithout(context, caller, id, async (transaction, company, act) => {
    if ((await revokeInvitations(transaction, { companyId: company.id, role }, act)) === 0)
      throw noSuchInvitation();
  });
}
