import type { User } from '../../shared/api/accounts';
import type { Queries } from '../platform/database/database';

/** Every user of a company reads its notices, and nobody else does. */
export function readableNotices(user: User): { companyId: string } {
  return { companyId: user.company.id };
}

/** Who learns that mail to an address is refused: the company of its user, and whoever has invited it. */
export async function toldOfRefusal(queries: Queries, email: string): Promise<string[]> {
  const invitations = await queries.invitation.findMany({ where: { email } });
  const users = await queries.user.findMany({
    where: { OR: [{ email }, { id: { in: invitations.flatMap(({ issuedById }) => issuedById ?? []) } }] },
    select: { email: true, companyId: true },
  });
  // So do the offices whose notices no longer reach that user.
  const companyId = { in: users.filter((user) => user.email === email).map((user) => user.companyId) };
  const admitting = { some: { admissions: { some: { companyId } } } };
  const offices = await queries.company.findMany({
    where: { OR: [{ borders: admitting }, { partnerOn: admitting }] },
    select: { id: true },
  });
  return [...[...users, ...invitations].map((each) => each.companyId), ...offices.map(({ id }) => id)];
}
