import { timeLabel } from '../calendar/market-time';
import { isBlock, periodsOf, type Bid, type BidHours, type BookBid } from './bid';
import type { Fault } from './fault';
import { inPeriod, type Specification } from './specification';

function blockFault(specification: Specification, { hour = 1, lastHour, product }: BidHours): Fault | null {
  if (!specification.terms.blockBidsAllowed) {
    const message = 'This auction takes no block bids. Bid for each hour by itself';
    return { code: 'block-not-allowed', field: product ? 'hour' : 'lastHour', message };
  }
  if (product && specification.productPeriods[product].length === 0) {
    const message = `${specification.delivery.text} has no ${product} hours. Name the hours instead`;
    return { code: 'block-without-hours', field: 'hour', message };
  }
  if (lastHour !== undefined && lastHour < hour) {
    const message = `The block ends in hour ${lastHour}, before it begins in hour ${hour}. Swap the two`;
    return { code: 'block-backwards', field: 'lastHour', message };
  }
  return null;
}

function isOutside(hour: number | undefined, hours: number): boolean {
  return hour !== undefined && (hour < 1 || hour > hours);
}

function hoursFault(specification: Specification, bid: BidHours): Fault | null {
  const { hour, lastHour, product } = bid;
  const { delivery } = specification;
  const hours = specification.offeredMw.length;
  if (!specification.isHourly) {
    if (hour === undefined && lastHour === undefined && product === undefined) return null;
    const message = `A ${delivery.horizon} bid covers the whole delivery period. Leave the hour empty`;
    return { code: 'hours-not-allowed', field: 'hour', message };
  }
  if (hour === undefined && product === undefined) {
    return { code: 'missing', field: 'hour', message: `Hour is empty. Enter one from 1 to ${hours}` };
  }
  if (isOutside(hour, hours) || isOutside(lastHour, hours)) {
    const field = isOutside(hour, hours) ? 'hour' : 'lastHour';
    const message = `${delivery.text} has no hour ${bid[field] ?? ''}. Enter one from 1 to ${hours}`;
    return { code: 'no-such-hour', field, message };
  }
  return isBlock(bid) ? blockFault(specification, bid) : null;
}

function offerFault(specification: Specification, bid: Bid): Fault | null {
  if (!specification.terms.bidWithinOffer) return null;
  for (const period of periodsOf(specification, bid)) {
    const offeredMw = specification.offeredMw[period] ?? 0;
    if (bid.mw <= offeredMw) continue;
    const offer = `${offeredMw} MW offered${inPeriod(specification, period)}`;
    const message = `${bid.mw} MW is more than the ${offer}. No bid may exceed the offer`;
    return { code: 'above-offer', field: 'mw', message };
  }
  return null;
}

const ZERO_PRICE: Fault = {
  code: 'zero-price-not-allowed',
  field: 'price',
  message: 'This auction takes no price of 0.00. Bid at least 0.01',
};

const ALL_OR_NOTHING: Fault = {
  code: 'all-or-nothing-not-allowed',
  field: 'allOrNothing',
  message: 'This auction takes no all-or-nothing bids. Enter no, or leave it empty',
};

/** A bid received at the closing instant is late too. */
export function isLate(receivedAt: number, gate: number): boolean {
  return receivedAt >= gate;
}

function lateFault({ receivedAt }: BookBid, gate: number | undefined): Fault | null {
  if (gate === undefined || receivedAt === undefined || !isLate(receivedAt, gate)) return null;
  const [received, closed] = [timeLabel(receivedAt, 'second'), timeLabel(gate, 'second')];
  const message = `Received too late, on ${received}. Bids had to arrive before ${closed}`;
  return { code: 'late', field: 'time', message };
}

/** What a bid breaks by itself, or `null`. */
export function bidFaults(specification: Specification, bid: BookBid, gate?: number): Fault[] | null {
  const { terms } = specification;
  const late = lateFault(bid, gate);
  const size = hoursFault(specification, bid) ?? offerFault(specification, bid);
  const price = bid.priceCents === 0 && !terms.zeroPriceAllowed ? ZERO_PRICE : null;
  const kind = bid.allOrNothing && !terms.allOrNothingAllowed ? ALL_OR_NOTHING : null;
  if (!late && !size && !price && !kind) return null;
  return [late, size, price, kind].filter((fault) => fault !== null);
}
