import { hindrancesTo, type Party } from '../../shared/nominations/conditions';
import type { NominationTerms } from '../../shared/nominations/terms';
import type { Participation } from '../../shared/participants/terms';
import type { Admission, Company } from '../platform/prisma-client/client';
import type { Statements } from '../platform/database/statements';
import { papersOf } from './store';

export interface ConditionsOfUse {
  /** Its 1:1 counterpart. */
  partner: Pick<Company, 'eic' | 'name'> | undefined;
  hindrances: string[];
}

interface Row
  extends Pick<Admission, 'companyId' | 'status' | 'cause' | 'papers'>, Pick<Company, 'eic' | 'name'> {
  partnerId: string | null;
  hasBalanceGroup: boolean;
}

const partyOf = (row: Row | undefined): Party | undefined => row && { ...row, papers: papersOf(row) };

/** Gives how each of these companies stands for using capacity on a border in a month. A bid may wait for it, so it is one statement. */
export async function conditionsOfUse(
  statements: Statements,
  { terms, participation }: { terms: NominationTerms; participation: Participation },
  { borderId, month }: { borderId: string; month: string },
  companyIds: readonly string[],
): Promise<(companyId: string) => ConditionsOfUse> {
  const rows = await statements.$queryRaw<Row[]>`
    WITH pair AS (
      SELECT unnest(ARRAY["companyId", "counterpartId"]) AS id, unnest(ARRAY["counterpartId", "companyId"]) AS "partnerId"
      FROM "Partnership" WHERE "borderId" = ${borderId} AND "isConfirmed" AND ${month} BETWEEN "firstMonth" AND "lastMonth")
    SELECT "companyId", status::text, cause, papers, eic, name, "partnerId",
      EXISTS (SELECT FROM "BalanceGroup" own WHERE own."companyId" = company.id AND own."borderId" = ${borderId}
        AND "firstMonth" <= ${month}) AS "hasBalanceGroup"
    FROM "Admission" JOIN "Company" company ON company.id = "companyId" LEFT JOIN pair ON pair.id = company.id
    WHERE "borderId" = ${borderId} AND ("companyId" = ANY(${companyIds}::uuid[]) OR "partnerId" = ANY(${companyIds}::uuid[]))`;
  const rowOf = new Map(rows.map((row) => [row.companyId, row]));
  return (companyId) => {
    const own = rowOf.get(companyId);
    const partner = rowOf.get(own?.partnerId ?? '');
    return { partner, hindrances: hindrancesTo(terms, participation, partyOf(own), partyOf(partner)) };
  };
}
