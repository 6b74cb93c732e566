import type { User } from '../../shared/api/accounts';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Prisma } from '../platform/prisma-client/client';
import { bordersOf } from './borders';
import { ownParticipant, requireOfficeReader } from './roles';

/** The office whose books the user keeps. */
export function requireOfficeFinance({ role, company }: User): string {
  if (role === 'finance' && company.kind === 'office') return company.id;
  throw new Refusal('forbidden', "Only an office's finance user may do this.");
}

/** A participant sees its own accounts with every office, and an office all that are kept with it. */
export function visibleAccounts(user: User): { companyId: string } | { officeId: string } {
  const companyId = ownParticipant(user);
  return companyId ? { companyId } : { officeId: requireOfficeReader(user) };
}

/** The companies with which an office keeps accounts: those registered on its borders, now or once. */
export function participantsOf(officeId: string): Prisma.CompanyWhereInput {
  return { admissions: { some: { border: bordersOf(officeId) } } };
}

/** A participant also sees the accounts that it pays into. */
export async function visibleBankAccounts(
  queries: Queries,
  user: User,
): Promise<Prisma.BankAccountWhereInput> {
  const visible = visibleAccounts(user);
  if ('officeId' in visible) return visible;
  const borders = await queries.border.findMany({ where: { admissions: { some: visible } } });
  const officeIds = borders.flatMap(({ officeId, partnerId }) =>
    partnerId ? [officeId, partnerId] : officeId,
  );
  return { OR: [visible, { companyId: { in: officeIds } }] };
}

/** The participant whose books the user keeps. */
export function requireParticipantFinance({ role, company }: User): string {
  if (role === 'finance' && company.kind === 'participant') return company.id;
  throw new Refusal('forbidden', "Only a participant's finance user may do this.");
}
