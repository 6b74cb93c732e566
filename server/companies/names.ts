import { lookupIn } from '../../shared/lookup-in';
import type { Queries } from '../platform/database/database';

export interface Named {
  id: string;
  name: string;
}

export type Namer = (id: string) => Named;

/** Looks the companies up at once, and gives any of them. */
export async function companiesById(queries: Queries, ids: readonly string[]): Promise<Namer> {
  const found = await queries.company.findMany({
    where: { id: { in: [...new Set(ids)] } },
    select: { id: true, name: true },
  });
  return lookupIn(found.map((company) => [company.id, company]));
}
