import { divide, sum } from './cents';
import type { Auction, Company, Market, Profile, Right } from './market';
import type { NominationKind } from './rulebooks';
import { dayAt, HOUR, hoursIn, isWorkingDay, overlap, type Span, wallHour } from './time';

export const kindOf = ({ auction }: Right): NominationKind =>
  auction.horizon === 'daily' ? 'daily' : 'long-term';
export const heldAt = (right: Right, hour: number) => right.held[hour - right.auction.from] ?? 0;
export const movedAt = (right: Right, kind: string, hour: number) =>
  right.moved.get(kind)?.[hour - right.auction.from] ?? 0;
export const periodAt = (auction: Auction, hour: number) =>
  auction.horizon === 'daily' ? hour - auction.from : 0;
export const priceAt = (auction: Auction, hour: number) =>
  auction.result!.periods[periodAt(auction, hour)]!.priceCents;
export const isUsable = ({ rules }: Market, right: Right, hour: number) =>
  rules.isHarmonised ?? hour < right.paidUntil;

export function isPeak({ rules }: Market, hour: number) {
  return wallHour(hour) >= 8 && wallHour(hour) < 20 && isWorkingDay(rules.noPeakOn, dayAt(hour * HOUR));
}

export function productHours(market: Market, { product }: Auction, span: Span) {
  return hoursIn(span).filter((hour) => product === 'base' || isPeak(market, hour) === (product === 'peak'));
}

export function openRight(market: Market, auction: Auction, holder: Company, isWon: boolean) {
  const earlier = market.rights.filter((right) => right.auction === auction && right.holder === holder);
  const right: Right = {
    ...{ auction, holder, isWon, drawn: 0, moved: new Map(), invoices: new Map() },
    name: `${auction.id} of ${holder.name} #${earlier.length + 1}`,
    held: new Int32Array(auction.to - auction.from),
    paidUntil:
      isWon && auction.horizon !== 'daily' && priceAt(auction, auction.from) > 0 ? auction.from : auction.to,
  };
  market.rights.push(right);
  return right;
}

export function move(right: Right, kind: string, hour: number, mw: number) {
  if (mw === 0) return;
  if (!right.moved.has(kind)) right.moved.set(kind, new Int32Array(right.held.length));
  const index = hour - right.auction.from;
  right.moved.get(kind)![index]! += mw;
  right.held[index]! += mw;
  if (!(right.held[index]! >= 0)) throw new Error(`The model has taken ${right.name} below 0 MW`);
}

/** The earliest first. */
export function rightsIn(
  market: Market,
  direction: string,
  span: Span,
  holder?: Company,
  kind?: NominationKind,
) {
  return market.rights.filter(
    (right) =>
      right.auction.direction === direction &&
      overlap(right.auction, span) &&
      right.holder === (holder ?? right.holder) &&
      kindOf(right) === (kind ?? kindOf(right)),
  );
}

/** What these MW of an auction cost. A price for each MW of the month is shared out over the product's hours. */
export function costOf(market: Market, auction: Auction, profile: Profile) {
  const cents = sum([...profile].map(([hour, mw]) => mw * priceAt(auction, hour)));
  return market.rules.hasPricePerMw
    ? divide(BigInt(cents), productHours(market, auction, auction).length)
    : cents;
}

export function profileOf(hours: number[], mwAt: (hour: number) => number): Profile {
  return new Map(hours.map((hour) => [hour, mwAt(hour)] as const).filter(([, mw]) => mw !== 0));
}

export function extentOf(profile: Profile): Span {
  return { from: Math.min(...profile.keys()), to: Math.max(...profile.keys()) + 1 };
}
