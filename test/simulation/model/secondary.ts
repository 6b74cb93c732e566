import { sum } from './cents';
import {
  type Auction,
  type Company,
  type Deal,
  type Market,
  type Profile,
  type Resale,
  type Right,
  type Transfer,
  verdict,
} from './market';
import { nominatedAt } from './nominations';
import { extentOf, heldAt, isUsable, move, openRight, priceAt, rightsIn } from './rights';
import type { Horizon } from './rulebooks';
import { dayAt, HOUR, monthsOf, overlap, type Span, spanOf } from './time';

export const pending = <Each extends Deal>(deals: Each[]) =>
  deals.filter(({ status }) => status === 'pending');

/** What a right can spare in each hour of a span, if the holder's other rights must cover its nominations. */
export function spareOf(market: Market, right: Right, span: Span, gone: Resale[] = []) {
  const { holder, auction } = right;
  const own = rightsIn(market, auction.direction, span, holder, 'long-term');
  return (hour: number) => {
    const left = (each: Right) =>
      heldAt(each, hour) -
      sum(gone.map((resale) => (resale.right === each && resale.profile.get(hour)) || 0));
    const backing = own.filter((each) => isUsable(market, each, hour) || !isUsable(market, right, hour));
    return Math.min(
      left(right),
      sum(backing.map(left)) - nominatedAt(market, holder, auction.direction, 'long-term', hour),
    );
  };
}

function fallsShort(market: Market, { right, profile }: Deal, gone?: Resale[]) {
  const spare = spareOf(market, right, extentOf(profile), gone);
  return [...profile].some(([hour, mw]) => mw > spare(hour));
}

export const isUnpaid = (market: Market, { right, profile }: Deal) =>
  !isUsable(market, right, extentOf(profile).to - 1);

export function makeVoid(market: Market, deal: Deal) {
  deal.status = 'void';
  market.count('deal made void');
}

/** After MW have gone. Each transfer stands by itself, while resales add up, the earliest first. */
export function recheckDeals(market: Market, direction: string, span: Span, holders = market.companies) {
  const isHit = ({ right, profile }: Deal, hours = extentOf(profile)) =>
    right.auction.direction === direction && holders.includes(right.holder) && overlap(hours, span);
  for (const transfer of pending(market.transfers))
    if (isHit(transfer) && fallsShort(market, transfer)) makeVoid(market, transfer);
  const honoured: Resale[] = [];
  for (const resale of pending(market.resales).filter((each) => isHit(each, spanOf(each.delivery)))) {
    if (fallsShort(market, resale, honoured)) makeVoid(market, resale);
    else honoured.push(resale);
  }
}

function handOver(market: Market, transfer: Transfer) {
  const { right, profile, transferee } = transfer;
  const received = openRight(market, right.auction, transferee, false);
  for (const [hour, mw] of profile) {
    move(right, 'transfer', hour, -mw);
    move(received, 'transfer', hour, mw);
  }
  transfer.status = 'accepted';
  market.count('transfer');
  recheckDeals(market, right.auction.direction, extentOf(profile), [right.holder]);
}

export function offerTransfer(market: Market, right: Right, transferee: Company, profile: Profile) {
  const deadline = market.rules.transferDeadline(dayAt(extentOf(profile).from * HOUR));
  const transfer: Transfer = { right, transferee, profile, deadline, status: 'pending' };
  const grounds = {
    'not-admitted': right.holder.isExcluded,
    'condition-not-met': transferee.isExcluded === true || isUnpaid(market, transfer),
    'deadline-passed': market.now >= deadline,
    'not-enough-capacity': fallsShort(market, transfer),
  };
  return verdict(grounds, () => {
    market.transfers.push(transfer);
    if (market.rules.transfersAtOnce) handOver(market, transfer);
    return transfer;
  });
}

export function answerTransfer(
  market: Market,
  transfer: Transfer,
  answer: 'accepted' | 'declined' | 'withdrawn',
) {
  if (transfer.status === answer) return verdict({}, () => undefined);
  const isYes = answer === 'accepted';
  const grounds = {
    'wrong-status': !['pending', 'lapsed'].includes(transfer.status),
    'deadline-passed': market.now >= transfer.deadline,
    'not-admitted': isYes && transfer.transferee.isExcluded,
    'condition-not-met': isYes && (transfer.right.holder.isExcluded === true || isUnpaid(market, transfer)),
    'not-enough-capacity': isYes && fallsShort(market, transfer),
  };
  return verdict(grounds, () => {
    if (isYes) handOver(market, transfer);
    else {
      transfer.status = answer;
      market.count('transfer called off');
    }
  });
}

export function baseAuction(market: Market, direction: string, delivery: string) {
  return market.auctions.find(
    (each) => each.direction === direction && each.delivery === delivery && each.product === 'base',
  );
}

export function resell(market: Market, right: Right, horizon: Horizon, delivery: string, profile: Profile) {
  const terms = market.rules.resale[horizon]!;
  const target = baseAuction(market, right.auction.direction, delivery);
  const deadline = terms.deadline(delivery, target && dayAt(target.offerAt));
  const resale: Resale = { right, horizon, delivery, profile, deadline, status: 'pending' };
  const grounds = {
    'not-admitted': right.holder.isExcluded,
    'wrong-status': target?.result,
    'deadline-passed': market.now >= deadline,
    'condition-not-met': terms.needsPayment && isUnpaid(market, resale),
    'not-enough-capacity': fallsShort(market, resale, pending(market.resales)),
  };
  return verdict(grounds, () => {
    market.resales.push(resale);
    return resale;
  });
}

export function withdrawResale(market: Market, resale: Resale) {
  if (resale.status === 'withdrawn') return verdict({}, () => undefined);
  const grounds = {
    'wrong-status': resale.status === 'void',
    'deadline-passed': market.now >= resale.deadline,
  };
  return verdict(grounds, () => void (resale.status = 'withdrawn'));
}

export function returnedTo(market: Market, direction: string, delivery: string) {
  return market.resales.filter(
    (each) =>
      each.status === 'returned' && each.delivery === delivery && each.right.auction.direction === direction,
  );
}

/** For each of its periods. */
export function resoldMw(market: Market, { direction, delivery, product, horizon, from, to }: Auction) {
  const resales = product === 'base' ? returnedTo(market, direction, delivery) : [];
  return Array.from({ length: horizon === 'daily' ? to - from : 1 }, (_, index) =>
    sum(resales.map(({ profile }) => profile.get(from + index) ?? 0)),
  );
}

/** `newPriceAt` gives nothing for an hour in which nothing was offered. */
export function settleResale(
  market: Market,
  resale: Resale,
  newPriceAt: (hour: number) => number | undefined,
) {
  const { right, profile, horizon, delivery } = resale;
  const terms = market.rules.resale[horizon]!;
  const paidAt = (hour: number) => {
    const [original, price] = [priceAt(right.auction, hour), newPriceAt(hour)];
    if (price === undefined) return terms.paysOriginalIfUnsold ? original : 0;
    return terms.isCapped ? Math.min(price, original) : price;
  };
  const amount = sum([...profile].map(([hour, mw]) => mw * paidAt(hour)));
  Object.assign(resale, { status: 'settled', amount });
  if (amount > 0) market.claims.push({ purpose: 'resale', right, month: monthsOf(delivery).at(-1)!, amount });
  market.count('resale');
}

export function passDealDeadlines(market: Market) {
  const isDue = ({ deadline }: Deal) => deadline <= market.now;
  for (const transfer of pending(market.transfers).filter(isDue)) transfer.status = 'lapsed';
  const due = pending(market.resales).filter(isDue);
  for (const resale of due.toSorted((a, b) => a.deadline - b.deadline)) {
    if (resale.right.holder.isExcluded === true || fallsShort(market, resale)) makeVoid(market, resale);
    else {
      for (const [hour, mw] of resale.profile) move(resale.right, 'resale', hour, -mw);
      resale.status = 'returned';
    }
  }
  for (const { right, delivery } of due)
    recheckDeals(market, right.auction.direction, spanOf(delivery), [right.holder]);
  for (const resale of market.resales) {
    const isNeverHeld = resale.status === 'returned' && spanOf(resale.delivery).from * HOUR <= market.now;
    if (isNeverHeld && !market.rules.resale[resale.horizon]!.isHeldElsewhere)
      settleResale(market, resale, () => undefined);
  }
}
