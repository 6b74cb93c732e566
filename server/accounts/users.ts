import * as z from 'zod';
import type { Company, Role, User } from '../../shared/api/accounts';
import { InputError } from '../../shared/input-error';
import { audit } from '../audit/audit';
import { COMPANY_FIELDS } from '../companies/companies';
import type { Queries } from '../platform/database';

export interface NewUser {
  company: Company;
  name: string;
  email: string;
  role: Role;
  passwordHash: string;
}

export const USER_FIELDS = {
  id: true,
  name: true,
  email: true,
  role: true,
  company: { select: COMPANY_FIELDS },
} as const;

const ROLES_AT: Record<Company['kind'], readonly Role[]> = {
  office: ['operator', 'auditor', 'finance', 'administrator'],
  participant: ['trader', 'finance', 'administrator'],
};

/** The form in which an address is stored, or `undefined` for text that is none. */
export function normalEmail(text: string): string | undefined {
  return z.email().safeParse(text.trim().toLowerCase()).data;
}

export async function createUser(
  transaction: Queries,
  { company, ...user }: NewUser,
  now: number,
): Promise<User> {
  const email = normalEmail(user.email);
  if (!email) throw new InputError('email', `"${user.email}" is not an e-mail address. Check it`);
  const roles = ROLES_AT[company.kind];
  if (!roles.includes(user.role)) {
    throw new InputError('role', `${company.name} can have no ${user.role}. Use ${roles.join(', ')}`);
  }
  const data = { ...user, email, companyId: company.id };
  const created = await transaction.user.create({ data, select: USER_FIELDS });
  const details = { role: user.role };
  await audit(transaction, { at: now, by: null, action: 'user.created', subject: created.id, details });
  return created;
}

/** Those who can sign in. Someone who is only invited is no user yet. */
export function activeUsersOf(
  queries: Queries,
  companyIds: readonly string[],
): Promise<{ id: string; email: string; role: Role; companyId: string }[]> {
  return queries.user.findMany({
    where: { companyId: { in: [...companyIds] }, suspendedAt: null },
    select: { id: true, email: true, role: true, companyId: true },
    orderBy: { email: 'asc' },
  });
}
