import { randomUUID } from 'node:crypto';
import { directionLabel } from '../../shared/auction/title';
import { dayLabel, marketDay } from '../../shared/calendar/market-time';
import { paidAndPromised } from '../../shared/nominations/use';
import { hourLabel, startOf } from '../../shared/rights/hours';
import type { Hourly } from '../../shared/rights/runs';
import { borderOf } from '../../shared/rulebooks/border';
import { sumMw, withThousands } from '../../shared/units/quantities';
import { audit } from '../audit/audit';
import { tellCompanies } from '../events/events';
import { notify } from '../notices/notify';
import type { Queries } from '../platform/database/database';
import { findRights } from '../rights/ledger';
import type { Loss } from '../rights/loss';
import { byHolder, ofKind, standingNominations, type StoredNomination } from './store';

interface Reduction {
  before: StoredNomination;
  mw: number[];
}

async function announce(transaction: Queries, loss: Loss, reductions: readonly Reduction[]): Promise<void> {
  const { direction, at, why } = loss;
  const borderId = borderOf(direction);
  const companies = await transaction.company.findMany({
    where: { admissions: { some: { borderId } } },
    select: { id: true, eic: true, name: true },
  });
  const told = reductions.map(({ before, mw }) => {
    const { holderId, firstHour, kind } = before;
    const first = mw.findIndex((left, index) => left !== before.mw[index]);
    const lost = `${withThousands(sumMw(before.mw) - sumMw(mw))} MWh`;
    const subject = `${directionLabel(direction)}, ${dayLabel(marketDay(startOf(firstHour)))}`;
    const holder = companies.find(({ id }) => id === holderId)?.name ?? '';
    const counterpart = companies.find(({ eic }) => eic === before.counterpartEic);
    const details = { rights: kind, reduction: lost, reason: why };
    return {
      entry: {
        at,
        by: null,
        action: 'nomination.reduced',
        subject,
        borderId,
        concernedId: holderId,
        details,
      },
      notice: {
        to: [holderId, counterpart?.id ?? holderId],
        at,
        kind: 'nomination-reduced',
        title: `A nomination is reduced: ${subject}`,
        text: `${why}. The ${kind} nomination of ${holder} is ${lost} less, first in ${hourLabel(firstHour + first)}: ${mw[first] ?? 0} MW instead of ${before.mw[first] ?? 0}.`,
      },
    } as const;
  });
  await audit(transaction, ...told.map(({ entry }) => entry));
  await notify(transaction, ...told.map(({ notice }) => notice));
  await tellCompanies(transaction, [...new Set(reductions.map(({ before }) => before.holderId))], 'rights');
}

/** Reduces the nominations that are above what their holders have left, and tells holder and counterpart. */
export async function reduceNominations(transaction: Queries, loss: Loss): Promise<void> {
  const { direction, span } = loss;
  const standing = await standingNominations(transaction, direction, span);
  if (standing.length === 0) return;
  const rights = byHolder(await findRights(transaction, span, { direction }));
  const usable = new Map<string, Hourly>();
  const reductions = standing.flatMap((before) => {
    const { holderId, kind, firstHour } = before;
    const paid =
      usable.get(holderId + kind) ?? paidAndPromised(span, ofKind(rights.get(holderId) ?? [], kind)).paid;
    usable.set(holderId + kind, paid);
    const mw = before.mw.map((wanted, index) =>
      Math.min(wanted, paid[firstHour + index - span.from] ?? wanted),
    );
    return sumMw(mw) < sumMw(before.mw) ? { before, mw } : [];
  });
  if (reductions.length === 0) return;
  await transaction.nominationVersion.createMany({
    data: reductions.map(({ before, mw }) => ({
      ...before,
      id: randomUUID(),
      version: before.version + 1,
      mw,
      receivedAt: new Date(loss.at),
      submittedById: null,
      reason: loss.why,
    })),
  });
  await announce(transaction, loss, reductions);
}
