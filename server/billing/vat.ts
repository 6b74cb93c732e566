import { vatNoteFor } from '../../shared/billing/vat';
import { groupBy } from '../../shared/group-by';
import type { Queries } from '../platform/database/database';

export interface Vat {
  /** `null` until the office has set a rate. */
  vatPercent: string | null;
  vatNote?: string;
}

/** The rate in force at an instant. A company's first rate also holds for the time before it was entered. */
export async function loadVat(
  queries: Queries,
  officeId: string,
  companyIds: readonly string[],
): Promise<(companyId: string, at: number) => Vat> {
  const ids = [...companyIds];
  const rates = groupBy(
    await queries.vatRate.findMany({ where: { officeId, companyId: { in: ids } }, orderBy: { id: 'asc' } }),
    ({ companyId }) => companyId,
  );
  const companies = await queries.company.findMany({ where: { id: { in: [officeId, ...ids] } } });
  const numbers = new Map(companies.map(({ id, vatNumber }) => [id, vatNumber]));
  const party = (id: string): { vatNumber: string | null } => ({ vatNumber: numbers.get(id) ?? null });
  return (companyId, at) => {
    const own = rates.get(companyId) ?? [];
    const vatPercent = (own.findLast(({ since }) => since.getTime() <= at) ?? own[0])?.percent.toString();
    if (vatPercent === undefined) return { vatPercent: null };
    return { vatPercent, vatNote: vatNoteFor(vatPercent, party(officeId), party(companyId)) };
  };
}
