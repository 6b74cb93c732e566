import { priceText } from '../../units/quantities';
import type { BookBid } from '../bid';
import {
  byReceipt,
  figureAt,
  numberParticipants,
  openBook,
  splitByPeriod,
  validPlaces,
  type Book,
} from './book';
import { forEachRun, sortByKey } from './counting-sort';
import type { Fault } from '../fault';
import { inPeriod, type Specification } from '../specification';

/** A rule for one participant's bids in one period, as places in the book. It returns those that stay valid. */
type Check = (book: Book, period: number, own: number[]) => number[];

// Up to here, comparing every pair is faster than keeping a map.
const FEW_BIDS = 20;

function haveDistinctPrices(book: Book, places: readonly number[]): boolean {
  const prices = places.map((place) => book.pricesCents[place]);
  return prices.every((price, index) => prices.indexOf(price) === index);
}

const checkDistinctPrices: Check = (book, period, own) => {
  const { specification } = book;
  if (!specification.terms.distinctPrices) return own;
  if (own.length <= FEW_BIDS && haveDistinctPrices(book, own)) return own;
  const earliest = new Map<number, number>();
  for (const place of own) {
    const priceCents = figureAt(book.pricesCents, place);
    const other = earliest.get(priceCents);
    const isEarliest = other === undefined || byReceipt(book)(place, other) < 0;
    if (isEarliest) earliest.set(priceCents, place);
    if (other === undefined) continue;
    const where = `${priceText(priceCents)}${inPeriod(specification, period)}`;
    const message = `The same bidder already bids ${where}. Merge the two bids, or change one price`;
    book.faults[isEarliest ? other : place] = [{ code: 'repeated-price', field: 'price', message }];
  }
  return earliest.size === own.length ? own : [...earliest.values()];
};

const checkCount: Check = (book, period, own) => {
  const { specification } = book;
  const most = specification.terms.maxBidsInPeriod;
  if (most === null || own.length <= most) return own;
  const count = `${own.length} bids${inPeriod(specification, period)}`;
  const message = `The bidder has ${count}, and only the first ${most} count. Merge or remove some`;
  const fault: Fault = { code: 'too-many-bids', field: 'mw', message };
  for (const place of own.sort(byReceipt(book)).slice(most)) book.faults[place] = [fault];
  return own.slice(0, most);
};

const checkTotal: Check = (book, period, own) => {
  const { specification } = book;
  if (!specification.terms.totalWithinOffer) return own;
  const offeredMw = specification.offeredMw[period] ?? 0;
  const totalMw = own.reduce((sum, place) => sum + figureAt(book.mw, place), 0);
  if (totalMw <= offeredMw) return own;
  const total = `The bidder's bids${inPeriod(specification, period)} add up to ${totalMw} MW`;
  const remedy = `Take off ${totalMw - offeredMw} MW in all`;
  const message = `${total}, more than the ${offeredMw} MW offered, so none of them counts. ${remedy}`;
  const fault: Fault = { code: 'total-above-offer', field: 'mw', message };
  for (const place of own) book.faults[place] = [fault];
  return [];
};

const CHECKS = [checkDistinctPrices, checkCount, checkTotal];

function checkParticipants(book: Book): void {
  const valid = validPlaces(book);
  const { numbers, names } = numberParticipants(book);
  const byParticipant = sortByKey(valid, numbers, names.length);
  splitByPeriod(book, byParticipant).forEach((present, period) => {
    forEachRun(present, numbers, (start, end) => {
      let own = present.slice(start, end);
      // A block may have been refused in an earlier hour.
      if (book.specification.terms.blockBidsAllowed) own = own.filter((place) => !book.faults[place]);
      for (const check of CHECKS) own = check(book, period, own);
    });
  });
}

/** The book of these bids, with all their faults. */
export function checkBook(
  specification: Specification,
  bids: readonly BookBid[],
  gate?: number,
  barred?: ReadonlyMap<string, string>,
): Book {
  const book = openBook(specification, bids, gate);
  if (barred?.size) {
    bids.forEach(({ participant }, place) => {
      const message = barred.get(participant);
      if (message) book.faults[place] = [{ code: 'not-admitted', field: 'participant', message }];
    });
  }
  const { distinctPrices, maxBidsInPeriod, totalWithinOffer } = specification.terms;
  if (distinctPrices || maxBidsInPeriod !== null || totalWithinOffer) checkParticipants(book);
  return book;
}

/** For each bid of a book, the rules that it breaks, or `null`. */
export function findFaults(
  specification: Specification,
  bids: readonly BookBid[],
  gate?: number,
): (readonly Fault[] | null)[] {
  return checkBook(specification, bids, gate).faults;
}
