import { at } from '../at';
import { priceText } from '../units/quantities';
import { periodsOf, type BookBid } from './bid';
import { bidFaults } from './bid-rules';
import type { Fault } from './fault';
import { byReceipt } from './merit-order';
import { inPeriod, type Specification } from './specification';

/** One participant's bids in one period that are valid so far, as places in the book. */
interface OwnBids {
  readonly specification: Specification;
  readonly bids: readonly BookBid[];
  readonly period: number;
  readonly places: readonly number[];
}

type Refuse = (place: number, fault: Fault) => void;

function checkDistinctPrices({ specification, bids, period, places }: OwnBids, refuse: Refuse): void {
  if (!specification.terms.distinctPrices || places.length < 2) return;
  const compare = byReceipt(bids);
  const earliest = new Map<number, number>();
  for (const place of places) {
    const { priceCents } = at(bids, place);
    const other = earliest.get(priceCents);
    const isEarliest = other === undefined || compare(place, other) < 0;
    if (isEarliest) earliest.set(priceCents, place);
    if (other === undefined) continue;
    const where = `${priceText(priceCents)}${inPeriod(specification, period)}`;
    const message = `The same bidder already bids ${where}. Merge the two bids, or change one price`;
    refuse(isEarliest ? other : place, { code: 'repeated-price', field: 'price', message });
  }
}

function checkCount({ specification, bids, period, places }: OwnBids, refuse: Refuse): void {
  const most = specification.terms.maxBidsInPeriod;
  if (most === null || places.length <= most) return;
  const count = `${places.length} bids${inPeriod(specification, period)}`;
  const message = `The bidder has ${count}, and only the first ${most} count. Merge or remove some`;
  const fault: Fault = { code: 'too-many-bids', field: 'mw', message };
  for (const place of [...places].sort(byReceipt(bids)).slice(most)) refuse(place, fault);
}

function checkTotal({ specification, bids, period, places }: OwnBids, refuse: Refuse): void {
  if (!specification.terms.totalWithinOffer) return;
  const offeredMw = at(specification.offeredMw, period);
  const totalMw = places.reduce((sum, place) => sum + at(bids, place).mw, 0);
  if (totalMw <= offeredMw) return;
  const total = `The bidder's bids${inPeriod(specification, period)} add up to ${totalMw} MW`;
  const remedy = `Take off ${totalMw - offeredMw} MW in all`;
  const message = `${total}, more than the ${offeredMw} MW offered, so none of them counts. ${remedy}`;
  const fault: Fault = { code: 'total-above-offer', field: 'mw', message };
  for (const place of places) refuse(place, fault);
}

/** For each bid of a book, the rules that it breaks, or `null`. */
export function findFaults(
  specification: Specification,
  bids: readonly BookBid[],
  gate?: number,
): (readonly Fault[] | null)[] {
  const faults = bids.map((bid) => bidFaults(specification, bid, gate));
  const { distinctPrices, maxBidsInPeriod, totalWithinOffer } = specification.terms;
  if (!distinctPrices && maxBidsInPeriod === null && !totalWithinOffer) return faults;

  const byPeriod = specification.offeredMw.map(() => new Map<string, number[]>());
  bids.forEach((bid, place) => {
    if (faults[place]) return;
    for (const period of periodsOf(specification, bid)) {
      const byParticipant = at(byPeriod, period);
      const places = byParticipant.get(bid.participant);
      if (places) places.push(place);
      else byParticipant.set(bid.participant, [place]);
    }
  });

  const refuse: Refuse = (place, fault) => void (faults[place] = [fault]);
  const isValid = (place: number): boolean => !faults[place];
  byPeriod.forEach((byParticipant, period) => {
    for (let places of byParticipant.values()) {
      // Each check sees only what the one before left valid.
      for (const check of [checkDistinctPrices, checkCount, checkTotal]) {
        if (!places.every(isValid)) places = places.filter(isValid);
        check({ specification, bids, period, places }, refuse);
      }
    }
  });
  return faults;
}
