import { readDelivery } from '../../shared/calendar/delivery';
import { marketDay } from '../../shared/calendar/market-time';
import { holdingsAfter } from '../../shared/participants/cover-ledger';
import { reasonBarred } from '../../shared/participants/eligibility';
import { isInScope } from '../../shared/participants/terms';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { StoredAuction } from '../auctions/auction';
import { guaranteeMovements } from '../cover/account';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { type Admission, Prisma } from '../platform/prisma-client/client';
import type { Statements } from '../platform/database/statements';
import { lockAdmissions } from './command';
import { conditionsOfUse } from './conditions-of-use';
import { papersOf } from './store';

/** The companies that are admitted to a border. */
export async function participantsOn(queries: Queries, borderId: string): Promise<string[]> {
  const admissions = await queries.admission.findMany({
    where: { borderId, status: 'admitted' },
    select: { companyId: true },
  });
  return admissions.map(({ companyId }) => companyId);
}

export type AdmissionRow = Pick<Admission, 'companyId' | 'status' | 'papers' | 'owesGuarantee'>;

export function admissionsJson(borderId: Prisma.Sql, companyId: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`(SELECT coalesce(json_agg(admission), '[]') FROM (
    SELECT "companyId", status, papers, "owesGuarantee" FROM "Admission"
    WHERE "borderId" = ${borderId} AND "companyId" = ${companyId}
  ) admission)`;
}

async function admissionsOf(
  statements: Statements,
  borderId: string,
  companyIds: readonly string[],
): Promise<AdmissionRow[]> {
  const [{ admissions }] = await statements.$queryRaw<[{ admissions: AdmissionRow[] }]>`
    SELECT ${admissionsJson(Prisma.sql`${borderId}`, Prisma.sql`ANY(${companyIds}::uuid[])`)} AS admissions`;
  return admissions;
}

/** Gives why a company could not use what it won, where that bars it from the auction. */
async function hindrancesIn(
  statements: Statements,
  auction: StoredAuction,
  companyIds: readonly string[],
): Promise<(companyId: string) => string | null> {
  const { nominations: terms, participation } = readRulebook(auction.rulebook);
  if (!terms || !isInScope(terms.neededToBid, auction)) return () => null;
  const when = {
    borderId: auction.borderId,
    month: readDelivery(auction.delivery).firstDay.toString().slice(0, 7),
  };
  const conditionsOf = await conditionsOfUse(statements, { terms, participation }, when, companyIds);
  return (companyId) => {
    const { hindrances } = conditionsOf(companyId);
    if (hindrances.length === 0) return null;
    return ['This auction is only for those who can use the capacity', ...hindrances].join('. ');
  };
}

/** By company. It reads their admissions unless they are given, and whatever else the auction asks of them. */
export async function reasonsBarred(
  statements: Statements,
  auction: StoredAuction,
  companyIds: readonly string[],
  at: number,
  known?: readonly AdmissionRow[],
): Promise<Map<string, string>> {
  const rulebook = readRulebook(auction.rulebook);
  const admissions = known ?? (await admissionsOf(statements, auction.borderId, companyIds));
  const guarantees = isInScope(rulebook.participation.guarantee?.scope, auction)
    ? await guaranteeMovements(statements, auction.officeId, companyIds, at)
    : undefined;
  const hindranceOf = await hindrancesIn(statements, auction, companyIds);
  const onDay = { ...auction, day: marketDay(auction.closesAt.getTime()) };
  return new Map(
    companyIds.flatMap((id) => {
      const admission = admissions.find((row) => row.companyId === id);
      const reason =
        reasonBarred(rulebook, onDay, {
          admission: admission && { ...admission, papers: papersOf(admission) },
          held: holdingsAfter(guarantees?.get(id) ?? []),
        }) ?? hindranceOf(id);
      return reason === null ? [] : [[id, reason]];
    }),
  );
}

/**
 * Those of these companies that may not bid in the auction, each with the reason. Admission and papers are taken as
 * they stand, and guarantees as they stood at this instant: asking one back after the gate voids no binding bid.
 */
export async function barredFrom(
  queries: Queries,
  auction: StoredAuction,
  companyIds: readonly string[],
  at: number,
): Promise<Map<string, string>> {
  await lockAdmissions(queries, 'shared', auction.borderId);
  return reasonsBarred(queries, auction, companyIds, at);
}

/** It takes no lock: a company that is barred a moment later is found out when the auction is closed. */
export async function requireBidder(
  statements: Statements,
  auction: StoredAuction,
  companyId: string,
  at: number,
  known?: readonly AdmissionRow[],
): Promise<void> {
  const reason = (await reasonsBarred(statements, auction, [companyId], at, known)).get(companyId);
  if (reason) throw new Refusal('not-admitted', `${reason}.`);
}
