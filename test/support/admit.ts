import { seedAdmitted } from '../../server/participants/seed';
import type { Queries } from '../../server/platform/database/database';

/** Admits these companies to these borders with all their papers, and with more cover than any test uses. */
export async function admit(queries: Queries, companyIds: string[], borderIds: string[]) {
  const borders = await queries.border.findMany({ where: { id: { in: borderIds } } });
  const endowment = { at: new Date('1996-01-02'), guarantee: '50000.00', deposit: '1000000000.00' };
  await seedAdmitted(queries, companyIds, borders, endowment);
}
