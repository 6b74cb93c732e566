import type { User } from '../../shared/api/accounts';
import { Refusal } from '../platform/http/problem';
import { operatedOffice } from './roles';

/** The office whose defaults the user may confirm or dismiss. They touch both its books and its auctions. */
export function requireDefaultDecider(user: User): string {
  const { role, company } = user;
  if (operatedOffice(user) || (role === 'finance' && company.kind === 'office')) return company.id;
  throw new Refusal('forbidden', "Only an office's finance user or operator may decide on a default.");
}
