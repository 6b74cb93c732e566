import * as z from 'zod';
import { type Company, type Role, ROLES_AT, type User } from '../../shared/api/accounts';
import { InputError } from '../../shared/input-error';
import { audit } from '../audit/audit';
import { COMPANY_FIELDS } from '../companies/companies';
import type { Queries } from '../platform/database/database';

export interface NewUser {
  company: Company;
  name: string;
  email: string;
  role: Role;
  passwordHash: string | null;
}

export const USER_FIELDS = {
  id: true,
  name: true,
  email: true,
  role: true,
  company: { select: COMPANY_FIELDS },
} as const;

/** The form in which an address is stored, or `undefined` for text that is none. */
export function normalEmail(text: string): string | undefined {
  return z.email().safeParse(text.trim().toLowerCase()).data;
}

export function readEmail(text: string): string {
  const email = normalEmail(text);
  if (email) return email;
  throw new InputError('email', `"${text}" is not an e-mail address. Check it`);
}

export function checkRole(company: Company, role: Role): void {
  const roles = ROLES_AT[company.kind];
  if (roles.includes(role)) return;
  throw new InputError('role', `${company.name} can have no ${role}. Use ${roles.join(', ')}`);
}

export async function createUser(
  transaction: Queries,
  { company, ...user }: NewUser,
  now: number,
): Promise<User> {
  const email = readEmail(user.email);
  checkRole(company, user.role);
  const data = { ...user, email, companyId: company.id };
  const created = await transaction.user.create({ data, select: USER_FIELDS });
  await audit(transaction, {
    at: now,
    by: null,
    action: 'user.created',
    subject: email,
    concernedId: company.id,
    details: { role: user.role },
  });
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
