import { marketDay } from '../../shared/calendar/market-time';
import { holdingsAfter } from '../../shared/participants/cover-ledger';
import { reasonBarred } from '../../shared/participants/eligibility';
import { isInScope } from '../../shared/participants/terms';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { StoredAuction } from '../auctions/auction';
import { guaranteeMovements } from '../cover/account';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';
import { type Admission, Prisma } from '../platform/prisma-client/client';
import type { Statements } from '../platform/statements';
import { lockAdmissions } from './command';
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

/** By company. It reads their admissions unless they are given, and their guarantees where the auction needs one. */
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
  const onDay = { ...auction, day: marketDay(auction.closesAt.getTime()) };
  return new Map(
    companyIds.flatMap((id) => {
      const admission = admissions.find((row) => row.companyId === id);
      const reason = reasonBarred(rulebook, onDay, {
        admission: admission && { ...admission, papers: papersOf(admission) },
        held: holdingsAfter(guarantees?.get(id) ?? []),
      });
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
