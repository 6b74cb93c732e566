import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { Admission, Partnership } from '../../shared/api/participants';
import { auctionTitle } from '../../shared/auction/title';
import { monthAt } from '../../shared/calendar/days';
import { marketDay } from '../../shared/calendar/market-time';
import { holdingsAfter } from '../../shared/participants/cover-ledger';
import { guaranteeReasons } from '../../shared/participants/eligibility';
import { auctionKinds, paperCountsFrom, paperDueOn } from '../../shared/participants/papers';
import { EXCLUSION_CAUSES, isInScope } from '../../shared/participants/terms';
import { scopeLabel } from '../../shared/participants/wording';
import { holderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { termsFor } from '../../shared/rulebooks/rulebook';
import { seesAccountWith, seesProposedExclusions } from '../access/participants';
import { readAuction, type StoredAuction } from '../auctions/auction';
import { movementsOf, readMovement } from '../cover/account';
import type { Queries } from '../platform/database/database';
import type { CoverMovement } from '../platform/prisma-client/client';
import { involving } from './partnerships';
import { type AdmissionOnBorder, papersOf, proposalOf } from './store';

const causeSchema = z.enum(EXCLUSION_CAUSES).nullable();
const COMPANY = { select: { company: { select: { id: true, name: true, eic: true } } } } as const;

/** `coming` are the border's published auctions, nearest gate first. */
function presentPapers(
  admission: AdmissionOnBorder,
  coming: readonly StoredAuction[],
  today: string,
): Admission['papers'] {
  const { participation, terms } = readRulebook(admission.border.rulebook);
  const received = papersOf(admission);
  return participation.papers.map((paper) => {
    const { kind, title, neededFor, purpose = '' } = paper;
    const receipt = received[kind];
    const countsFrom = paperCountsFrom(
      terms.workingDays,
      paper,
      receipt ?? { receivedOn: today, isDeadlineWaived: false },
    );
    const dayOf = ({ closesAt }: StoredAuction): ReturnType<typeof marketDay> =>
      marketDay(closesAt.getTime());
    const next = receipt
      ? undefined
      : coming.find((auction) => isInScope(neededFor, auction) && dayOf(auction).toString() >= countsFrom);
    return {
      kind,
      title,
      isNeededToBid: neededFor !== undefined,
      purpose: neededFor ? `For ${scopeLabel(neededFor)}` : purpose,
      receivedOn: receipt?.receivedOn ?? null,
      isDeadlineWaived: receipt?.isDeadlineWaived ?? false,
      countsFrom,
      due: next
        ? { on: paperDueOn(terms.workingDays, paper, dayOf(next)), auction: auctionTitle(next) }
        : null,
    };
  });
}

function lacksGuarantee(
  user: User,
  { companyId, border }: AdmissionOnBorder,
  movements: readonly CoverMovement[],
  now: number,
): boolean {
  const rulebook = readRulebook(border.rulebook);
  const kind = auctionKinds(rulebook, border.id).find((it) =>
    isInScope(rulebook.participation.guarantee?.scope, it),
  );
  if (!kind) return false;
  const officeId = holderOf(border, termsFor(rulebook, kind.direction, kind.horizon));
  const own = movements.filter((row) => row.companyId === companyId && row.officeId === officeId);
  const held = holdingsAfter(own.map(readMovement));
  return (
    seesAccountWith(user, officeId) &&
    guaranteeReasons(rulebook, { ...kind, day: marketDay(now) }, held).length > 0
  );
}

/** Fetches what all these admissions need at once, and returns the function that presents each. */
export async function admissionPresenter(
  queries: Queries,
  user: User,
  admissions: readonly AdmissionOnBorder[],
  now: number,
): Promise<(admission: AdmissionOnBorder) => Admission> {
  const [today, thisMonth] = [marketDay(now).toString(), monthAt(now)];
  const companyIds = [...new Set(admissions.map(({ companyId }) => companyId))];
  const borderIds = { in: [...new Set(admissions.map(({ borderId }) => borderId))] };
  const [guarantees, auctions, groups, partnerships] = await Promise.all([
    movementsOf(queries, { companyId: { in: companyIds }, guaranteeId: { not: null } }),
    queries.auction.findMany({
      where: { borderId: borderIds, state: 'published', closesAt: { gt: new Date(now) } },
      orderBy: { closesAt: 'asc' },
    }),
    queries.balanceGroup.findMany({
      where: { companyId: { in: companyIds } },
      orderBy: { firstMonth: 'asc' },
    }),
    queries.partnership.findMany({
      where: { ...involving(companyIds), lastMonth: { gte: thisMonth } },
      include: { naming: COMPANY, named: COMPANY },
      orderBy: { firstMonth: 'asc' },
    }),
  ]);
  const coming = auctions.map(readAuction);

  const partnershipsOf = ({ companyId, borderId }: AdmissionOnBorder): Partnership[] =>
    partnerships.flatMap(({ naming, named, ...row }) => {
      const isNaming = row.companyId === companyId;
      if (row.borderId !== borderId || !(isNaming || row.counterpartId === companyId)) return [];
      const awaited = isNaming ? 'counterpart' : 'participant';
      return {
        ...row,
        counterpart: (isNaming ? named : naming).company,
        awaits: row.isConfirmed ? null : awaited,
      };
    });

  return (admission) => {
    const { companyId, borderId, border, status, reason } = admission;
    const proposal = seesProposedExclusions(user) ? proposalOf(admission) : null;
    const own = groups.filter((group) => group.companyId === companyId && group.borderId === borderId);
    return {
      borderId,
      rulebook: border.rulebook,
      hasSecondTso: border.partnerId !== null,
      status,
      since: admission.since.toISOString(),
      cause: causeSchema.parse(admission.cause),
      reason,
      proposedExclusion: proposal && { ...proposal, isOwn: proposal.officeId === user.company.id },
      papers: presentPapers(
        admission,
        coming.filter((auction) => auction.borderId === borderId),
        today,
      ),
      lacksGuarantee: lacksGuarantee(user, admission, guarantees, now),
      balanceGroups: own.slice(
        Math.max(
          0,
          own.findLastIndex(({ firstMonth }) => firstMonth <= thisMonth),
        ),
      ),
      partnerships: partnershipsOf(admission),
    };
  };
}
