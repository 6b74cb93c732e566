import { sum } from './cents';
import type { Claim, Market, Right } from './market';
import { reduceNominations } from './nominations';
import { heldAt, move, priceAt, rightsIn } from './rights';
import { recheckDeals } from './secondary';
import { dayAt, HOUR, hoursIn, monthOf, type Span } from './time';

export interface Order extends Span {
  direction: string;
  remainingMw: number;
  isForceMajeure: boolean;
}

interface Cut {
  right: Right;
  hour: number;
  mw: number;
}

/** In proportion, with the odd MW to the largest remainders and then to the earlier right. */
function spread(rights: Right[], hour: number, cutMw: number): Cut[] {
  const held = sum(rights.map((right) => heldAt(right, hour)));
  const cuts = rights.map((right) => ({ right, hour, mw: Math.floor((cutMw * heldAt(right, hour)) / held) }));
  const remainder = ({ right }: Cut) => (cutMw * heldAt(right, hour)) % held;
  const odd = cutMw - sum(cuts.map(({ mw }) => mw));
  for (const cut of cuts.toSorted((a, b) => remainder(b) - remainder(a)).slice(0, odd)) cut.mw += 1;
  return cuts.filter(({ mw }) => mw > 0);
}

export function cutsOf(market: Market, order: Order): Cut[] {
  const classes = market.rules.isHarmonised
    ? [['daily'], ['monthly', 'quarterly', 'yearly']]
    : [['daily'], ['monthly'], ['yearly']];
  const all = rightsIn(market, order.direction, order);
  return hoursIn(order).flatMap((hour) => {
    const total = (rights: Right[]) => sum(rights.map((right) => heldAt(right, hour)));
    let excess = total(all) - order.remainingMw;
    return classes.flatMap((horizons) => {
      const rights = all.filter(
        (right) => horizons.includes(right.auction.horizon) && heldAt(right, hour) > 0,
      );
      const toCut = Math.min(excess, total(rights));
      if (toCut <= 0) return [];
      excess -= toCut;
      return market.companies.flatMap((company) => {
        const own = rights.filter(({ holder }) => holder === company);
        return spread(own, hour, Math.ceil((toCut * total(own)) / total(rights)));
      });
    });
  });
}

export const spreadAt = (market: Market, direction: string, hour: number) =>
  Math.max(0, market.spreads.get(`${direction} ${hour}`)!);

function claimFor(market: Market, { direction, isForceMajeure }: Order, { right, hour, mw }: Cut): Claim {
  const { isHarmonised, compensatesNothing } = market.rules;
  let price = priceAt(right.auction, hour);
  if (isHarmonised && !isForceMajeure) price = spreadAt(market, direction, hour);
  if (compensatesNothing ?? (isForceMajeure && !isHarmonised)) price = 0;
  const isOffInvoice = !isHarmonised && hour >= right.paidUntil;
  return {
    purpose: 'curtailment',
    right,
    month: monthOf(dayAt(hour * HOUR)),
    amount: mw * price,
    isOffInvoice,
  };
}

export function curtail(market: Market, order: Order) {
  const cuts = cutsOf(market, order);
  const claims = cuts.map((cut) => claimFor(market, order, cut)).filter(({ amount }) => amount > 0);
  for (const { right, hour, mw } of cuts) move(right, 'curtailment', hour, -mw);
  for (const key of hoursIn(order).map((hour) => `${order.direction} ${hour}`))
    market.limits.set(key, Math.min(order.remainingMw, market.limits.get(key) ?? Infinity));
  market.claims.push(...claims);
  reduceNominations(market, order.direction, order.from);
  recheckDeals(market, order.direction, order);
  market.count('curtailment');
  const amountOf = (isOffInvoice: boolean) =>
    sum(claims.filter((claim) => claim.isOffInvoice === isOffInvoice).map(({ amount }) => amount));
  return { mwh: sum(cuts.map(({ mw }) => mw)), paidOut: amountOf(false), offInvoice: amountOf(true) };
}
