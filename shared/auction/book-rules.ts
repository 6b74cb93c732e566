import { priceText } from '../units/quantities';
import { periodsOf, type BookBid } from './bid';
import { bidFaults } from './bid-rules';
import { Entry, entryAt, numberParticipants, splitByPeriod, validPlaces, type Book } from './entry';
import { forEachRun, sortByKey } from './counting-sort';
import type { Fault } from './fault';
import { byReceipt } from './merit-order';
import { inPeriod, type Specification } from './specification';

/** A rule for one participant's bids in one period, as places in the book. It returns those that stay valid. */
type Check = (specification: Specification, book: Book, period: number, own: number[]) => number[];

// Up to here, comparing every pair is faster than keeping a map.
const FEW_BIDS = 20;

function haveDistinctPrices(book: Book, places: readonly number[]): boolean {
  const prices = places.map((place) => entryAt(book, place).priceCents);
  return prices.every((price, index) => prices.indexOf(price) === index);
}

const checkDistinctPrices: Check = (specification, book, period, own) => {
  if (!specification.terms.distinctPrices) return own;
  if (own.length <= FEW_BIDS && haveDistinctPrices(book, own)) return own;
  const earliest = new Map<number, number>();
  for (const place of own) {
    const { priceCents } = entryAt(book, place);
    const other = earliest.get(priceCents);
    const isEarliest = other === undefined || byReceipt(book.bids)(place, other) < 0;
    if (isEarliest) earliest.set(priceCents, place);
    if (other === undefined) continue;
    const where = `${priceText(priceCents)}${inPeriod(specification, period)}`;
    const message = `The same bidder already bids ${where}. Merge the two bids, or change one price`;
    entryAt(book, isEarliest ? other : place).refuse({ code: 'repeated-price', field: 'price', message });
  }
  return earliest.size === own.length ? own : [...earliest.values()];
};

const checkCount: Check = (specification, book, period, own) => {
  const most = specification.terms.maxBidsInPeriod;
  if (most === null || own.length <= most) return own;
  const count = `${own.length} bids${inPeriod(specification, period)}`;
  const message = `The bidder has ${count}, and only the first ${most} count. Merge or remove some`;
  const fault: Fault = { code: 'too-many-bids', field: 'mw', message };
  for (const place of own.sort(byReceipt(book.bids)).slice(most)) entryAt(book, place).refuse(fault);
  return own.slice(0, most);
};

const checkTotal: Check = (specification, book, period, own) => {
  if (!specification.terms.totalWithinOffer) return own;
  const offeredMw = specification.offeredMw[period] ?? 0;
  const totalMw = own.reduce((sum, place) => sum + entryAt(book, place).bidMw, 0);
  if (totalMw <= offeredMw) return own;
  const total = `The bidder's bids${inPeriod(specification, period)} add up to ${totalMw} MW`;
  const remedy = `Take off ${totalMw - offeredMw} MW in all`;
  const message = `${total}, more than the ${offeredMw} MW offered, so none of them counts. ${remedy}`;
  const fault: Fault = { code: 'total-above-offer', field: 'mw', message };
  for (const place of own) entryAt(book, place).refuse(fault);
  return [];
};

const CHECKS = [checkDistinctPrices, checkCount, checkTotal];

function checkParticipants(specification: Specification, book: Book): void {
  const valid = validPlaces(book);
  const { numbers, names } = numberParticipants(book);
  const byParticipant = sortByKey(valid, numbers, names.length);
  splitByPeriod(book, byParticipant, specification.offeredMw.length).forEach((present, period) => {
    forEachRun(present, numbers, (start, end) => {
      let own = present.slice(start, end);
      // A block may have been refused in an earlier hour.
      if (specification.terms.blockBidsAllowed) own = own.filter((place) => !entryAt(book, place).faults);
      for (const check of CHECKS) own = check(specification, book, period, own);
    });
  });
}

/** Gives each bid its entry. Those that break a rule carry their faults. */
export function checkBook(specification: Specification, bids: readonly BookBid[], gate?: number): Book {
  const entries = bids.map((bid) => {
    const faults = bidFaults(specification, bid, gate);
    return new Entry(bid, faults ? [] : periodsOf(specification, bid), faults);
  });
  const book = { bids, entries };
  const { distinctPrices, maxBidsInPeriod, totalWithinOffer } = specification.terms;
  if (distinctPrices || maxBidsInPeriod !== null || totalWithinOffer) checkParticipants(specification, book);
  return book;
}

/** For each bid of a book, the rules that it breaks, or `null`. */
export function findFaults(
  specification: Specification,
  bids: readonly BookBid[],
  gate?: number,
): (readonly Fault[] | null)[] {
  return checkBook(specification, bids, gate).entries.map(({ faults }) => faults);
}
