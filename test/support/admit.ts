import type { Queries } from '../../server/platform/database';

/** Admits these companies to these borders with all their papers, and with more cover than any test uses. */
export async function admit(queries: Queries, companyIds: string[], borderIds: string[]) {
  await queries.admission.createMany({
    data: companyIds.flatMap((companyId) =>
      borderIds.map((borderId) => ({ companyId, borderId, status: 'admitted' as const })),
    ),
  });
}
