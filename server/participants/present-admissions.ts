import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { Admission, Partnership } from '../../shared/api/participants';
import { auctionTitle } from '../../shared/auction/title';
import { marketDay } from '../../shared/calendar/market-time';
import { monthAt } from '../../shared/participants/months';
import { paperCountsFrom, paperDueOn } from '../../shared/participants/papers';
import { EXCLUSION_CAUSES, isInScope } from '../../shared/participants/terms';
import { scopeLabel } from '../../shared/participants/wording';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { seesProposedExclusions } from '../access/participants';
import { readAuction, type StoredAuction } from '../auctions/auction';
import type { Queries } from '../platform/database';
import { involving } from './partnerships';
import { type AdmissionOnBorder, papersOf, proposalOf } from './store';

const causeSchema = z.enum(EXCLUSION_CAUSES).nullable();
const COMPANY = { select: { company: { select: { id: true, name: true, eic: true } } } } as const;

/** `coming` are the border's published auctions, nearest gate first. */
function presentPapers(admission: AdmissionOnBorder, coming: readonly StoredAuction[], today: string): Admission['papers'] {
  const { participation, terms } = readRulebook(admission.border.rulebook);
  const received = papersOf(admission);
  return participation.papers.map((paper) => {
    const { kind, title, neededFor, purpose = '' } = paper;
    const receipt = received[kind];
    const countsFrom = paperCountsFrom(terms.workingDays, paper, receipt ?? { receivedOn: today, isDeadlineWaived: false });
    const dayOf = ({ closesAt }: StoredAuction): ReturnType<typeof marketDay> => marketDay(closesAt.getTime());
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
      due: next ? { on: paperDueOn(terms.workingDays, paper, dayOf(next)), auction: auctionTitle(next) } : null,
    };
  });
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
  const [auctions, groups, partnerships] = await Promise.all([
    queries.auction.findMany({
      where: { borderId: borderIds, state: 'published', closesAt: { gt: new Date(now) } },
      orderBy: { closesAt: 'asc' },
    }),
    queries.balanceGroup.findMany({ where: { companyId: { in: companyIds } }, orderBy: { firstMonth: 'asc' } }),
    queries.partnership.findMany({
      where: { ...involving(companyIds), lastMonth: { gte: thisMonth } },
      include: { naming: COMPANY, named: COMPANY },
      orderBy: { firstMonth: 'asc' },
    }),
  ]);
  const coming = Map.groupBy(auctions.map(readAuction), ({ borderId }) => borderId);

  const partnershipsOf = ({ companyId, borderId }: AdmissionOnBorder): Partnership[] =>
    partnerships.flatMap(({ naming, named, ...row }) => {
      const isNaming = row.companyId === companyId;
      if (row.borderId !== borderId || !(isNaming || row.counterpartId === companyId)) return [];
      const awaited = isNaming ? 'counterpart' : 'participant';
      return { ...row, counterpart: (isNaming ? named : naming).company, awaits: row.isConfirmed ? null : awaited };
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
      papers: presentPapers(admission, coming.get(borderId) ?? [], today),
      balanceGroups: own.slice(Math.max(0, own.findLastIndex(({ firstMonth }) => firstMonth <= thisMonth))),
      partnerships: partnershipsOf(admission),
    };
  };
}
