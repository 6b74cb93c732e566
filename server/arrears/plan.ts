import { createHash } from 'node:crypto';
import type { DefaultPreview, Extent } from '../../shared/api/arrears';
import { drawsOn, takenByMonth } from '../../shared/arrears/taking';
import {
  lateTermsFor,
  NO_SANCTIONS,
  type Sanctions,
  sanctionsForGuarantee,
} from '../../shared/arrears/terms';
import { specify } from '../../shared/auction/specification';
import { auctionTitle } from '../../shared/auction/title';
import { marketDay, marketInstant } from '../../shared/calendar/market-time';
import { firstOpenDay } from '../../shared/nominations/deadlines';
import type { Guarantee } from '../../shared/participants/cover-ledger';
import { isInScope } from '../../shared/participants/terms';
import { productRuns } from '../../shared/rights/award';
import { hourAt, startOf } from '../../shared/rights/hours';
import { isLongTerm, RIGHT_CLASSES } from '../../shared/rights/ledger';
import { energyOf, extentOf, type Run, sumHourly, toRuns } from '../../shared/rights/runs';
import { borderOf } from '../../shared/rulebooks/border';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import type { Rulebook } from '../../shared/rulebooks/rulebook';
import { type Money, moneyText, NO_MONEY, sumMoney } from '../../shared/units/money';
import { euros } from '../../shared/wording';
import { readAuction, type StoredAuction } from '../auctions/auction';
import { awaitingCredit } from '../billing/awaiting-credit';
import { loadAccount } from '../cover/account';
import { type Books, openAmounts } from '../journal/journal';
import { findRules } from '../nominations/rules';
import type { AdmissionOnBorder } from '../participants/store';
import { Refusal } from '../platform/http/problem';
import type { DefaultCase, Prisma, Release } from '../platform/prisma-client/client';
import { runsOf } from '../rights/ledger';
import { latestRun } from '../secondary/resold';

export interface Taking {
  rightId: string;
  auction: StoredAuction;
  runs: Run[];
  releases: (Pick<Release, 'direction' | 'delivery' | 'product' | 'monthlyMw'> & { runs: Run[] })[];
}

/** What a default will do. The preview and the confirmation both come from it. */
export interface Plan {
  admission: AdmissionOnBorder;
  rulebook: Rulebook;
  draws: { guarantee: Guarantee; amount: Money }[];
  takings: Taking[];
  preview: DefaultPreview;
}

/** A schedule past its deadline is firm, so rights are taken from the first day that can still be nominated. */
async function firstHourTaken({ transaction, now }: Books, direction: string): Promise<number> {
  const rules = await findRules(transaction, direction);
  return hourAt(
    marketInstant(rules ? firstOpenDay(rules, 'long-term', now) : marketDay(now).add({ days: 1 })),
  );
}

async function rightsConcerned(
  { transaction }: Books,
  { invoiceId, rightId }: DefaultCase,
): Promise<Prisma.RightWhereInput> {
  const items =
    invoiceId === null ? [{ rightId }] : await transaction.billedItem.findMany({ where: { invoiceId } });
  return { id: { in: items.flatMap((item) => item.rightId ?? []) } };
}

async function releasesOf(
  { transaction, now }: Books,
  auction: StoredAuction,
  runs: Run[],
): Promise<Taking['releases']> {
  const releases: Taking['releases'] = [];
  for (const { month, flatMw, ...taken } of takenByMonth(runs, productRuns(specify(auction)))) {
    const target = { direction: auction.direction, delivery: month, product: auction.product };
    const run = await latestRun(transaction, target);
    const isAhead = !run || (['draft', 'published'].includes(run.state) && run.closesAt.getTime() > now);
    releases.push({ ...target, ...taken, monthlyMw: isAhead ? flatMw : 0 });
  }
  return releases;
}

async function takingsOf(
  books: Books,
  proposal: DefaultCase,
  rulebook: Rulebook,
  sanctions: Sanctions,
): Promise<Taking[]> {
  if (sanctions.takes === 'nothing') return [];
  const { transaction, officeId } = books;
  const firstHour = await firstHourTaken(books, proposal.direction);
  const rights = await transaction.right.findMany({
    where: {
      ...(sanctions.takes === 'rights-concerned' && (await rightsConcerned(books, proposal))),
      holderId: proposal.companyId,
      sourceId: null,
      class: { in: RIGHT_CLASSES.filter(isLongTerm) },
      endHour: { gt: firstHour },
      auction: { officeId, borderId: borderOf(proposal.direction) },
    },
    include: { auction: true, movements: { where: { endHour: { gt: firstHour } }, select: { runs: true } } },
    orderBy: { rank: 'asc' },
  });
  const takings: Taking[] = [];
  for (const right of rights) {
    if (!right.auction) continue;
    if (
      sanctions.takes === 'all-won' &&
      !isInScope(lateTermsFor(rulebook.arrears, proposal).scope, right.auction)
    )
      continue;
    const from = Math.max(firstHour, sanctions.sparesPaidHours ? right.paidUntilHour : right.firstHour);
    const runs = toRuns(from, sumHourly({ from, to: right.endHour }, right.movements.map(runsOf)));
    const auction = readAuction(right.auction);
    if (runs.length > 0)
      takings.push({ rightId: right.id, auction, runs, releases: await releasesOf(books, auction, runs) });
  }
  return takings;
}

function presentTaking({ rightId, auction, runs, releases }: Taking): DefaultPreview['rights'][number] {
  const { from, to } = extentOf(runs);
  return {
    rightId,
    title: auctionTitle(auction),
    firstDay: marketDay(startOf(from)).toString(),
    lastDay: marketDay(startOf(to - 1)).toString(),
    mwh: energyOf(runs),
    monthlyAuctions: releases.flatMap(({ delivery: month, monthlyMw: mw }) => (mw > 0 ? { month, mw } : [])),
  };
}

function owedForTakings({ billing }: Rulebook, { owesFallInPrice }: Sanctions): DefaultPreview['damages'] {
  if (billing.billsHoursTakenBack) return 'price';
  return owesFallInPrice ? 'fall-in-price' : null;
}

export async function planDefault(books: Books, proposal: DefaultCase, extent: Extent): Promise<Plan> {
  const { transaction, officeId, now } = books;
  const { companyId, invoiceId, direction } = proposal;
  const admission = await transaction.admission.findUniqueOrThrow({
    where: { companyId_borderId: { companyId, borderId: borderOf(direction) } },
    include: { border: true },
  });
  const rulebook = readRulebook(admission.border.rulebook);
  const terms = lateTermsFor(rulebook.arrears, proposal);
  const full = invoiceId === null ? sanctionsForGuarantee(terms) : terms;
  const debt = invoiceId === null ? NO_MONEY : (await openAmounts(transaction, [invoiceId]))(invoiceId);
  if (invoiceId !== null && !debt.greaterThan(0))
    throw new Refusal('wrong-status', 'The invoice has been settled meanwhile, so this default lapses.');
  if (invoiceId !== null && (await awaitingCredit(books, [companyId])).has(invoiceId))
    throw new Refusal(
      'condition-not-met',
      'A credit against this invoice is not yet issued, so less is owed than is open. Decide once your finance user runs billing.',
    );
  const { held } = await loadAccount(transaction, { companyId, officeId });
  const draws = full.drawsGuarantee ? drawsOn(held.guarantees, debt, marketDay(now).toString()) : [];
  const stillOwed = debt.minus(sumMoney(draws.map(({ amount }) => amount)));
  if (extent === 'guarantee-only' && (draws.length === 0 || !stillOwed.isZero())) {
    const lack = draws.length === 0 ? 'There is none to draw here' : `${euros(stillOwed)} would stay open`;
    throw new Refusal(
      'condition-not-met',
      `Only a guarantee that pays the whole debt can spare the rest. ${lack}.`,
    );
  }
  const sanctions = extent === 'full' ? full : NO_SANCTIONS;
  const takings = await takingsOf(books, proposal, rulebook, sanctions);
  const consequences = {
    debt: moneyText(debt),
    draws: draws.map(({ guarantee: { bank, reference }, amount }) => ({
      bank,
      reference,
      amount: moneyText(amount),
    })),
    stillOwed: moneyText(stillOwed),
    rights: takings.map(presentTaking),
    excludes: sanctions.excludes && admission.status === 'admitted',
    damages: takings.length > 0 ? owedForTakings(rulebook, sanctions) : null,
    owesCosts: sanctions.owesCosts,
  };
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([proposal.id, consequences, takings.map(({ runs }) => runs)]))
    .digest('base64url');
  return { admission, rulebook, draws, takings, preview: { ...consequences, fingerprint } };
}
