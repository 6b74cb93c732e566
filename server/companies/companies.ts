import type { Company } from '../../shared/api/accounts';
import type { Groups } from '../../shared/auction/clearing/dominance-cap';
import { InputError } from '../../shared/input-error';
import { audit } from '../audit/audit';
import type { Queries } from '../platform/database/database';
import { isPartyEic } from '../../shared/participants/eic';

export interface NewCompany extends Omit<Company, 'id'> {
  firstBorderId?: string;
  address?: string;
  vatNumber?: string | null;
}

export const COMPANY_FIELDS = { id: true, name: true, eic: true, kind: true } as const;

export async function createCompany(
  transaction: Queries,
  company: NewCompany,
  now: number,
): Promise<Company> {
  if (!isPartyEic(company.eic)) {
    throw new InputError('eic', `"${company.eic}" is not the EIC code of a party. Check its 16 characters`);
  }
  const created = await transaction.company.create({ data: company, select: COMPANY_FIELDS });
  await audit(transaction, {
    at: now,
    by: null,
    action: 'company.created',
    subject: created.name,
    concernedId: created.id,
  });
  return created;
}

/** The group of each company that has related ones, by this office's record. */
export async function relatedGroups(queries: Queries, officeId: string): Promise<Groups> {
  const relations = await queries.relation.findMany({ where: { officeId } });
  return new Map(relations.map(({ companyId, group }) => [companyId, group]));
}
