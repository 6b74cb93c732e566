import { marketDay } from '../../shared/calendar/market-time';
import { holdingsAfter } from '../../shared/participants/cover-ledger';
import { reasonBarred } from '../../shared/participants/eligibility';
import { isInScope } from '../../shared/participants/terms';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { StoredAuction } from '../auctions/auction';
import { movementsOf, readMovement } from '../cover/account';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';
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

/** By company. It takes one query, and a second where the auction needs a guarantee. */
export async function reasonsBarred(
  queries: Queries,
  auction: StoredAuction,
  companyIds: readonly string[],
  at: number,
): Promise<Map<string, string>> {
  const { borderId, officeId } = auction;
  const rulebook = readRulebook(auction.rulebook);
  const companyId = { in: [...companyIds] };
  const admissions = await queries.admission.findMany({ where: { borderId, companyId } });
  const movements = isInScope(rulebook.participation.guarantee?.scope, auction)
    ? await movementsOf(queries, {
        companyId,
        officeId,
        guaranteeId: { not: null },
        at: { lte: new Date(at) },
      })
    : [];
  const onDay = { ...auction, day: marketDay(auction.closesAt.getTime()) };
  return new Map(
    companyIds.flatMap((id) => {
      const admission = admissions.find((row) => row.companyId === id);
      const reason = reasonBarred(rulebook, onDay, {
        admission: admission && { ...admission, papers: papersOf(admission) },
        held: holdingsAfter(movements.filter((row) => row.companyId === id).map(readMovement)),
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
  queries: Queries,
  auction: StoredAuction,
  companyId: string,
  at: number,
): Promise<void> {
  const reason = (await reasonsBarred(queries, auction, [companyId], at)).get(companyId);
  if (reason) throw new Refusal('not-admitted', `${reason}.`);
}
