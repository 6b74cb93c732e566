import type { Queries } from '../platform/database';

/** Who learns that mail to an address is refused: its company, and the offices that write to that company. */
export async function toldOfRefusal(queries: Queries, email: string): Promise<string[]> {
  const user = await queries.user.findUnique({ where: { email }, select: { companyId: true } });
  const admitted = { some: { admissions: { some: { companyId: user?.companyId } } } };
  const companies = await queries.company.findMany({
    where: user
      ? { OR: [{ id: user.companyId }, { borders: admitted }, { partnerOn: admitted }] }
      : { kind: 'office' },
    select: { id: true },
  });
  return companies.map(({ id }) => id);
}
