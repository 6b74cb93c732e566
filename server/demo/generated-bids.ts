import { at } from '../../shared/at';
import type { Bid, BidHours } from '../../shared/auction/bid';
import type { Specification } from '../../shared/auction/specification';
import { hoursBetween } from '../../shared/calendar/market-time';
import { toCents, toMw } from '../../shared/units/quantities';
import type { Dice } from './dice';
import type { Slot } from './timetable';

// What capacity is worth in each hour against the day's mean: little at night, most in the evening.
const HOURLY_WORTH = [
  0.5, 0.4, 0.35, 0.3, 0.35, 0.55, 0.9, 1.25, 1.4, 1.25, 1.1, 1, 0.95, 0.9, 0.95, 1.05, 1.25, 1.5, 1.65, 1.55,
  1.3, 1.05, 0.85, 0.65, 0.55,
];

/** What all the bidders in one auction see alike. */
export interface Market {
  specification: Specification;
  priceCents: number;
  /** What one bidder asks for, on average, as a share of the offer. */
  appetite: number;
}

export function generatedOffer({ series, delivery }: Slot, dice: Dice): number[] {
  const mw = Math.round((series.usualOfferMw * dice.between(0.85, 1.15)) / 10) * 10;
  if (series.horizon !== 'daily') return [mw];
  // The grid has less to spare by day.
  const byDay = mw - dice.whole(1, 4) * 10;
  const hours = hoursBetween(delivery.firstDay, delivery.dayAfter);
  return Array.from({ length: hours }, (_, period) => (period >= 8 && period < 20 ? byDay : mw));
}

/** Falling prices that all differ, adding up to well under the offer: valid under every rulebook. */
function steps(hours: BidHours, totalMw: number, topCents: number, count: number, dice: Dice): Bid[] {
  let cents = Math.round(topCents);
  return Array.from({ length: count }, () => {
    const mw = Math.max(5, Math.round(((totalMw / count) * dice.between(0.7, 1.3)) / 5) * 5);
    const bid = { ...hours, mw: toMw(mw), priceCents: toCents(Math.max(cents, 0)) };
    cents = Math.min(cents - 1, Math.round(cents * dice.between(0.72, 0.9)));
    return bid;
  }).filter((bid) => bid.priceCents > 0);
}

/** One company's ladder. It uses blocks and all-or-nothing bids wherever the terms have them. */
export function generatedLadder({ specification, priceCents, appetite }: Market, dice: Dice): Bid[] {
  const { terms, isHourly, offeredMw } = specification;
  const share = appetite * dice.between(0.7, 1.3);
  const topCents = priceCents * dice.between(1.05, 1.5);
  const count = isHourly ? dice.whole(2, 3) : dice.whole(3, 5);

  const bids = offeredMw.flatMap((offer, period) => {
    const worth = isHourly ? at(HOURLY_WORTH, period) : 1;
    const totalMw = offer * share * Math.min(1, 0.25 + worth);
    const hours = isHourly ? { hour: period + 1 } : {};
    return steps(hours, totalMw, topCents * worth * dice.between(0.92, 1.08), count, dice);
  });
  if (terms.blockBidsAllowed && dice.chance(0.7)) {
    const hours: BidHours = dice.chance(0.3)
      ? { product: 'base' }
      : { hour: dice.whole(7, 10), lastHour: dice.whole(17, 21) };
    bids.push(...steps(hours, at(offeredMw, 0) * 0.08, topCents * 1.2, 1, dice));
  }
  return bids.map((bid) =>
    terms.allOrNothingAllowed && dice.chance(0.15) ? { ...bid, allOrNothing: true } : bid,
  );
}
