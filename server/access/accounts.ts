import type { Role, User } from '../../shared/api/accounts';
import type { Route } from '../../shared/api/route';
import { Refusal } from '../platform/http/problem';
import { Prisma } from '../platform/prisma-client/client';
import { ownParticipant, requireOperator } from './roles';

/** The only company whose users and invitations the user may see and manage: their own. */
export function requireAdministrator(user: User): string {
  if (user.role === 'administrator') return user.company.id;
  throw new Refusal('forbidden', "Only your company's administrator may do this.");
}

/** An administrator's powers would let a stolen session get round its own password and second factor. */
export function requireSomeoneElse(administrator: User, userId: string): void {
  if (administrator.id !== userId) return;
  throw new Refusal('forbidden', 'You cannot do this to your own account. Ask another administrator.');
}

/**
 * The companies whose first administrator an operator may invite: their office, and those that were first registered
 * on its borders. Any office can register a known company too, and must not get at its account that way.
 */
export function companiesServedBy(user: User, borderIds: readonly string[]): Prisma.CompanyWhereInput {
  const isServed = { OR: [{ firstBorderId: { in: [...borderIds] } }, { firstBorderId: null }] };
  return {
    OR: [
      { id: requireOperator(user) },
      { ...isServed, admissions: { some: { borderId: { in: [...borderIds] } } } },
    ],
  };
}

/** Administrators always may, since someone must be able to mend a provider that has stopped working. */
export function mayUsePassword(role: Role, provider: { isRequired: boolean } | null): boolean {
  return !provider?.isRequired || role === 'administrator';
}

/** A trader sees and revokes their own keys, and an administrator all of the company's. */
export function manageableApiKeys(user: User): Prisma.ApiKeyWhereInput {
  const companyId = ownParticipant(user);
  if (companyId && user.role === 'trader') return { userId: user.id };
  if (companyId && user.role === 'administrator') return { user: { companyId } };
  throw new Refusal('forbidden', "API keys are for a participant's traders and its administrator.");
}

export function requireOpenToApiKeys(route: Route): void {
  if (route.takesApiKey ?? (route.method === 'GET' || route.versioned)) return;
  throw new Refusal('forbidden', 'An API key is for reading and bidding only. Sign in to do this.');
}

/** The office for which the user may make a second factor compulsory. */
export function requireRuleMaker({ role, company }: User): string {
  if (company.kind === 'office' && (role === 'operator' || role === 'administrator')) return company.id;
  throw new Refusal('forbidden', "Only an auction office's operators and administrators may do this.");
}

/** Pairs of `officeId` and `companyId`: an office's rule binds itself and those admitted to its borders. */
export const BOUND_BY_OFFICE: Prisma.Sql = Prisma.sql`
  SELECT id AS "officeId", id AS "companyId" FROM "Company" WHERE kind = 'office'
  UNION ALL
  SELECT unnest(ARRAY[border."officeId", border."partnerId"]), admission."companyId"
  FROM "Admission" admission JOIN "Border" border ON border.id = admission."borderId"
  WHERE admission.status = 'admitted'`;
