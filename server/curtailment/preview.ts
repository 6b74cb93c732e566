import type { User } from '../../shared/api/accounts';
import type { CurtailmentOrder, CurtailmentPreview } from '../../shared/api/curtailment';
import { spreadOrNull } from '../../shared/api/spreads';
import { at } from '../../shared/at';
import { auctionTitle } from '../../shared/auction/title';
import { compensationLines, totalsOf } from '../../shared/curtailment/compensation';
import { groupBy } from '../../shared/group-by';
import { startOf } from '../../shared/rights/hours';
import { RIGHT_CLASSES } from '../../shared/rights/ledger';
import type { Hourly } from '../../shared/rights/runs';
import { requireOperator } from '../access/roles';
import type { StoredAuction } from '../auctions/auction';
import { companiesById } from '../companies/names';
import { passDeadlines } from '../nominations/duties';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import { lockRights } from '../rights/ledger';
import { isInYear, priced } from '../spreads/pricing';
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
  const { limits, rights, offers, pricing, fingerprint } = await planCurtailment(general, order, span, first);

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
  const keyOf = ({ right }: (typeof rights)[number]): string => `${right.holderId} ${right.class}`;
  const lines = priced(
    rights.flatMap((each) =>
      compensationLines(order, each.right, span.from, each.cut).map((line) => ({
        ...line,
        key: keyOf(each),
      })),
    ),
    pricing,
  );
  const linesOf = groupBy(lines, ({ key }) => key);
  const cuts = [...groupBy(rights.filter(isCut), keyOf)].map(([key, group]) => {
    const { holderId, class: rightClass } = at(group, 0).right;
    return {
      holder: named(holderId),
      class: rightClass,
      cutMw: sumIn(
        hours,
        group.map(({ cut }) => cut),
      ),
      ...totalsOf(linesOf.get(key) ?? []),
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
    ...presentTotals(totalsOf(lines)),
    caps: pricing?.caps.map((cap) => ({
      ...cap,
      isReached: lines.filter(isInYear(cap.year)).some(({ settlement }) => settlement === 'spread-capped'),
    })),
    hours: hours.map((hour, index) => ({
      startsAt: instantText(startOf(span.from + hour)),
      limitMw: limits[hour] ?? 0,
      beforeMw: at(before, index),
      afterMw: at(before, index) - at(lost, index),
      ...(pricing && { spread: spreadOrNull(pricing.spreads.get(span.from + hour)) }),
    })),
    offers: offers
      .filter(isCut)
      .map(({ auction, cut }) => ({ ...titled(auction), cutMw: sumIn(hours, [cut]) })),
    cuts: cuts.map((cut) => ({ ...cut, ...presentTotals(cut) })),
    stillSelling: unsold.filter((auction) => !first.includes(auction)).map(titled),
  };
}
