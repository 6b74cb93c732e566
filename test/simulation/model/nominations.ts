import { sum } from './cents';
import { type Company, type Market, type Nomination, type Right, verdict } from './market';
import { heldAt, isUsable, move, priceAt, rightsIn } from './rights';
import type { NominationKind } from './rulebooks';
import { addDays, dayAt, firstHourOf, HOUR, hoursIn, spanOf } from './time';

export type Slot = Pick<Nomination, 'holder' | 'direction' | 'day' | 'kind'>;

export const slotName = ({ holder, direction, day, kind }: Slot) =>
  `${day} ${direction} ${kind} of ${holder.name}`;
export const standing = (market: Market, slot: Slot) => market.nominations.get(slotName(slot));

export function nominatedAt(
  market: Market,
  holder: Company,
  direction: string,
  kind: NominationKind,
  hour: number,
) {
  const day = dayAt(hour * HOUR);
  return standing(market, { holder, direction, day, kind })?.mw[hour - firstHourOf(day)] ?? 0;
}

function usable(market: Market, { holder, direction, day, kind }: Slot, mwOf: typeof heldAt) {
  const rights = rightsIn(market, direction, spanOf(day), holder, kind);
  return hoursIn(spanOf(day)).map((hour) =>
    sum(rights.filter((right) => isUsable(market, right, hour)).map((right) => mwOf(right, hour))),
  );
}

/** Held, paid for and in no pending resale. */
export function mostToNominate(market: Market, slot: Slot) {
  const pending = market.resales.filter(({ status }) => status === 'pending');
  return usable(market, slot, (right, hour) => {
    const reselling = pending.map((resale) => (resale.right === right && resale.profile.get(hour)) || 0);
    return Math.max(0, heldAt(right, hour) - sum(reselling));
  });
}

export function nominate(market: Market, slot: Slot, baseVersion: number, mw: number[]) {
  const before = standing(market, slot);
  if (before?.mw.join() === mw.join()) return verdict({}, () => undefined);
  const most = mostToNominate(market, slot);
  const grounds = {
    'deadline-passed': market.now >= market.rules.nominationDeadline(slot.kind, slot.day),
    'version-conflict': baseVersion !== (before?.version ?? 0),
    'not-enough-capacity': mw.some((wanted, index) => wanted > most[index]!),
  };
  return verdict(grounds, () => {
    if (!before && sum(mw) === 0) return;
    market.nominations.set(slotName(slot), { ...slot, version: baseVersion + 1, mw });
    market.count(`${slot.kind} nomination`);
  });
}

/** No nomination outlasts the MW that it rests on. */
export function reduceNominations(market: Market, direction: string, fromHour: number) {
  for (const nomination of market.nominations.values()) {
    if (nomination.direction !== direction || spanOf(nomination.day).to <= fromHour) continue;
    const mw = usable(market, nomination, heldAt).map((left, index) => Math.min(left, nomination.mw[index]!));
    if (sum(mw) === sum(nomination.mw)) continue;
    Object.assign(nomination, { mw, version: nomination.version + 1 });
    market.count('nomination reduced');
  }
}

const KEPT_FIRST = ['yearly', 'quarterly', 'monthly', 'daily'];

function loseUnused(market: Market, slot: Slot) {
  const rights = rightsIn(market, slot.direction, spanOf(slot.day), slot.holder, slot.kind);
  const nominated = standing(market, slot)?.mw ?? [];
  const rank = ({ auction }: Right) => KEPT_FIRST.indexOf(auction.horizon);
  for (const [index, hour] of hoursIn(spanOf(slot.day)).entries()) {
    let toKeep = nominated[index] ?? 0;
    const bestFirst = rights.toSorted(
      (a, b) => rank(a) - rank(b) || priceAt(b.auction, hour) - priceAt(a.auction, hour),
    );
    for (const right of bestFirst) {
      const isPaid = isUsable(market, right, hour);
      const kept = isPaid ? Math.min(toKeep, heldAt(right, hour)) : 0;
      move(right, isPaid ? 'lapse' : 'forfeit', hour, kept - heldAt(right, hour));
      toKeep -= kept;
    }
    if (toKeep > 0) throw new Error(`The nomination ${slotName(slot)} is above its holding`);
  }
}

export function passNominationDeadlines(market: Market) {
  for (const kind of ['long-term', 'daily'] as const) {
    while (market.rules.nominationDeadline(kind, market.firstOpenDay[kind]) <= market.now) {
      const day = market.firstOpenDay[kind];
      for (const direction of market.rules.directions)
        for (const holder of market.companies) loseUnused(market, { holder, direction, day, kind });
      market.firstOpenDay[kind] = addDays(day, 1);
    }
  }
}

/** Capacity + opposite − nominated, once the long-term deadline has passed. */
export function dailyProposal(market: Market, direction: string, day: string, capacityMw: number) {
  const opposite = market.rules.directions.find((other) => other !== direction)!;
  return hoursIn(spanOf(day)).map((hour) => {
    const flow = (way: string) =>
      sum(market.companies.map((holder) => nominatedAt(market, holder, way, 'long-term', hour)));
    const room = Math.min(capacityMw + flow(opposite), market.limits.get(`${direction} ${hour}`) ?? Infinity);
    return Math.max(0, room - flow(direction));
  });
}
