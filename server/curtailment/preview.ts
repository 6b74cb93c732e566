import type { User } from '../../shared/api/accounts';
import type { CurtailmentOrder, CurtailmentPreview } from '../../shared/api/curtailment';
import { at } from '../../shared/at';
import { auctionTitle } from '../../shared/auction/title';
import { compensationLines, totalsOf } from '../../shared/curtailment/compensation';
import { groupBy } from '../../shared/curtailment/group-by';
import { startOf } from '../../shared/rights/hours';
import { RIGHT_CLASSES } from '../../shared/rights/ledger';
import type { Hourly } from '../../shared/rights/runs';
import { sumMoney } from '../../shared/units/money';
import { requireOperator } from '../access/roles';
import type { StoredAuction } from '../auctions/auction';
import { companiesById } from '../companies/names';
import { passDeadlines } from '../nominations/duties';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import { lockRights } from '../rights/ledger';
import { canLower, findUnsold } from './offers';
import { planCurtailment, readOrder, requireCurtailable } from './plan';
import { presentTotals } from './present';

const titled = (auction: StoredAuction): { auctionId: string; title: string } => ({
  auctionId: auction.id,
  title: auctionTitle(auction),
});

const isCut = ({ cut }: { cut: Hourly }): boolean => cut.some((mw) => mw > 0);

function sumIn(hours: readonly number[], profiles: readonly Hourly[]): number[] {
  return hours.map((hour) => profiles.reduce((mw, profile) => mw + (profile[hour] ?? 0), 0));
}

/** It reads under no lock: should it see half of a change, its fingerprint matches nothing, and it cannot be confirmed. */
export async function previewCurtailment(
  { databases: { general }, clock }: Context,
  user: User,
  request: CurtailmentOrder,
): Promise<CurtailmentPreview> {
  requireOperator(user);
  const order = await readOrder(general, user, request);
  const now = await general.$transaction(async (transaction) => {
    await lockRights(transaction, order.direction);
    const instant = await clock.now(transaction);
    await passDeadlines(transaction, order.direction, instant);
    return instant;
  });
  const span = requireCurtailable(order, now);
  const unsold = await findUnsold(general, order.direction, span);
  const first = unsold.filter((auction) => canLower(auction, order.terms.offersCutFirst, now));
  const { limits, rights, offers, fingerprint } = await planCurtailment(general, order, span, first);

  const hours = limits.flatMap((limitMw, index) => (limitMw === null ? [] : index));
  const before = sumIn(hours, [...rights.map(({ right }) => right.held), ...offers.map(({ held }) => held)]);
  const lost = sumIn(
    hours,
    [...rights, ...offers].map(({ cut }) => cut),
  );
  const named = await companiesById(
    general,
    rights.map(({ right }) => right.holderId),
  );
  const groups = groupBy(rights.filter(isCut), ({ right }) => `${right.holderId} ${right.class}`);
  const cuts = [...groups.values()].map((group) => {
    const { holderId, class: rightClass } = at(group, 0).right;
    return {
      holder: named(holderId),
      class: rightClass,
      cutMw: sumIn(
        hours,
        group.map(({ cut }) => cut),
      ),
      ...totalsOf(group.flatMap(({ right, cut }) => compensationLines(order, right, span.from, cut))),
    };
  });
  cuts.sort(
    (one, other) =>
      one.holder.name.localeCompare(other.holder.name) ||
      RIGHT_CLASSES.indexOf(one.class) - RIGHT_CLASSES.indexOf(other.class),
  );
  return {
    fingerprint,
    at: instantText(now),
    ...presentTotals({
      mwh: cuts.reduce((sum, { mwh }) => sum + mwh, 0),
      paidOut: sumMoney(cuts.map(({ paidOut }) => paidOut)),
      offInvoice: sumMoney(cuts.map(({ offInvoice }) => offInvoice)),
    }),
    hours: hours.map((hour, index) => ({
      startsAt: instantText(startOf(span.from + hour)),
      limitMw: limits[hour] ?? 0,
      beforeMw: at(before, index),
      afterMw: at(before, index) - at(lost, index),
    })),
    offers: offers
      .filter(isCut)
      .map(({ auction, cut }) => ({ ...titled(auction), cutMw: sumIn(hours, [cut]) })),
    cuts: cuts.map((cut) => ({ ...cut, ...presentTotals(cut) })),
    stillSelling: unsold.filter((auction) => !first.includes(auction)).map(titled),
  };
}
