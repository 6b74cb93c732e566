import { at } from '../at';
import { cost, costInCents, fromCents, NO_MONEY, type Money } from '../units/money';
import { sumMw, type Mw } from '../units/quantities';
import { periodsOf, type Bid } from './bid';
import type { Clearing, PeriodOutcome } from './outcome';
import type { Specification } from './specification';

/** What a bid that won so many MW pays at these prices, for the whole delivery period, net of VAT. */
export function amountAt(
  specification: Specification,
  periods: readonly Pick<PeriodOutcome, 'priceCents'>[],
  bid: Bid,
  allocatedMw: Mw,
): Money {
  if (allocatedMw === 0) return NO_MONEY;
  const pricesCents = periodsOf(specification, bid).reduce(
    (sum, period) => sum + at(periods, period).priceCents,
    0,
  );
  return fromCents(costInCents(pricesCents, allocatedMw, specification.billedHours));
}

/** What the bid at this place in the book pays. */
export function bidAmount(specification: Specification, clearing: Clearing, bid: Bid, place: number): Money {
  return amountAt(specification, clearing.periods, bid, at(clearing.outcomes, place).allocatedMw);
}

/** The congestion income of each period: what all its winners pay. */
export function periodIncomes(specification: Specification, clearing: Clearing): Money[] {
  return clearing.periods.map((period) =>
    cost(period.priceCents, period.allocatedMw, specification.billedHours),
  );
}

/** For each period, the bids that cover it. */
export function bidsByPeriod<B extends Bid>(specification: Specification, bids: readonly B[]): B[][] {
  const byPeriod = specification.offeredMw.map((): B[] => []);
  for (const bid of bids) for (const period of periodsOf(specification, bid)) at(byPeriod, period).push(bid);
  return byPeriod;
}

/** What valid bids ask for in each period. */
export function requestedMwByPeriod(specification: Specification, bids: readonly Bid[]): Mw[] {
  return bidsByPeriod(specification, bids).map((inPeriod) => sumMw(inPeriod.map((bid) => bid.mw)));
}

/**
 * The most that one participant's valid bids can cost, whatever the rivals bid, net of VAT. All winners pay
 * one price, so in a period that is the highest of price × the MW bid at that price or above.
 */
export function worstCaseCost(specification: Specification, bids: readonly Bid[]): Money {
  let cents = 0n;
  for (const inPeriod of bidsByPeriod(specification, bids)) {
    let totalMw = 0;
    let worst = 0n;
    for (const bid of inPeriod.sort((first, second) => second.priceCents - first.priceCents)) {
      totalMw += bid.mw;
      const amount = costInCents(bid.priceCents, totalMw, specification.billedHours);
      if (amount > worst) worst = amount;
    }
    cents += worst;
  }
  return fromCents(cents);
}
