import type { Product } from '../calendar/products';
import type { Cents, Mw } from '../units/quantities';
import type { Specification } from './specification';

/** In a daily auction: one hour, the block from `hour` to `lastHour`, or the block of a product's hours. */
export interface BidHours {
  readonly hour?: number;
  readonly lastHour?: number;
  readonly product?: Product;
}

export interface Bid extends BidHours {
  readonly mw: Mw;
  readonly priceCents: Cents;
  readonly allOrNothing?: boolean;
  /** The trader's own note. It plays no part in clearing. */
  readonly reference?: string;
}

export interface BookBid extends Bid {
  readonly participant: string;
  /** Milliseconds since 1970. Where two are equal, or absent, the order of the book decides. */
  readonly receivedAt?: number;
}

/** Field by field, since a spread takes ten times as long. */
export function bookBid(bid: Bid, participant: string, receivedAt?: number): BookBid {
  const { hour, lastHour, product, mw, priceCents, allOrNothing, reference } = bid;
  return { hour, lastHour, product, mw, priceCents, allOrNothing, reference, participant, receivedAt };
}

export function isBlock({ hour, lastHour, product }: BidHours): boolean {
  return product !== undefined || (lastHour !== undefined && lastHour !== hour);
}

// Made once, so that clearing allocates nothing for an hourly bid.
export const SINGLE_PERIODS: readonly (readonly number[])[] = Array.from({ length: 25 }, (_, period) => [
  period,
]);

/** The periods, from 0, that a valid bid covers. */
export function periodsOf(specification: Specification, bid: BidHours): readonly number[] {
  if (bid.product !== undefined) return specification.productPeriods[bid.product];
  const first = (bid.hour ?? 1) - 1;
  if (!isBlock(bid)) return SINGLE_PERIODS[first] ?? [];
  return specification.productPeriods.base.slice(first, bid.lastHour);
}

/** `hour 7`, `hours 7 to 10` or `the peak hours`; nothing for a long-term bid. */
export function hoursLabel(bid: BidHours): string {
  if (bid.product !== undefined) return `the ${bid.product} hours`;
  if (bid.hour === undefined) return '';
  return isBlock(bid) ? `hours ${bid.hour} to ${bid.lastHour ?? bid.hour}` : `hour ${bid.hour}`;
}

/** Equal for two bids that ask for the same thing, whatever their references. */
export function bidKey(bid: Bid): string {
  const hours = bid.product ?? `${bid.hour ?? ''}-${bid.lastHour ?? bid.hour ?? ''}`;
  return `${hours}|${bid.mw}|${bid.priceCents}|${String(bid.allOrNothing === true)}`;
}
