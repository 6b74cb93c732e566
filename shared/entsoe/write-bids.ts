import { at } from '../at';
import { type Bid, isBlock, periodsOf } from '../auction/bid';
import type { Specification } from '../auction/specification';
import { InputError } from '../input-error';
import { priceText } from '../units/quantities';
import type { Domains } from './areas';
import {
  type BidVersion,
  BUSINESS,
  CURRENCY,
  ID_LENGTH,
  MEGAWATT,
  NO,
  PRICE_UNITS,
  ROLES,
  YES,
} from './codes';
import {
  auctionPeriod,
  dateTime,
  domains,
  type Elements,
  type Identity,
  identity,
  interval,
  intervalOf,
  party,
  writeDocument,
} from './write';

export interface BidHeading extends Identity, Domains {
  readonly version: BidVersion;
  readonly createdAt: number;
  readonly traderEic: string;
  readonly officeEic: string;
  /** As the office names it. */
  readonly auctionId: string;
}

/** Hourly bids that differ in nothing but hour, MW and price share a series, one bid an hour. A block has its own. */
function intoSeries(bids: readonly Bid[]): Bid[][] {
  const series = new Map<string, Bid[]>();
  const steps = new Map<string, number>();
  for (const [index, bid] of bids.entries()) {
    const kind = JSON.stringify([bid.reference, bid.allOrNothing === true]);
    const step = steps.get(`${bid.hour ?? ''} ${kind}`) ?? 0;
    const isAlone = bid.hour === undefined || isBlock(bid);
    if (!isAlone) steps.set(`${bid.hour} ${kind}`, step + 1);
    const key = isAlone ? String(index) : `${step} ${kind}`;
    series.set(key, [...(series.get(key) ?? []), bid]);
  }
  return [...series.values()];
}

/** A series is named by its bids' reference where that fits and is still free, and else by a number. */
function seriesIds(series: readonly Bid[][], longest: number): string[] {
  const references = new Set(series.map((bids) => at(bids, 0).reference));
  const free = new Set(references);
  let number = 0;
  return series.map((bids) => {
    const { reference } = at(bids, 0);
    if (reference && reference.length <= longest && free.delete(reference)) return reference;
    do number++;
    while (references.has(String(number)));
    return String(number);
  });
}

function points(specification: Specification, bids: readonly Bid[]): Elements[] {
  const byPeriod = new Map(
    bids.flatMap((bid) => periodsOf(specification, bid).map((period) => [period, bid])),
  );
  return specification.offeredMw.map((_, period) => {
    const bid = byPeriod.get(period);
    return { quantity: bid?.mw ?? 0, 'price.amount': priceText(bid?.priceCents ?? 0) };
  });
}

/** The bids must be valid under the specification. */
export function writeBidDocument(
  heading: BidHeading,
  specification: Specification,
  bids: readonly Bid[],
): string {
  const { version } = heading;
  const [longest, unit] =
    version === '7:0' ? [ID_LENGTH.short, 'Measure_Unit.name'] : [ID_LENGTH.long, 'Measurement_Unit.name'];
  for (const field of ['id', 'auctionId'] as const) {
    if (heading[field] === '' || heading[field].length > longest)
      throw new InputError(field, `Give 1 to ${longest} characters`);
  }
  const trader = { eic: heading.traderEic, role: ROLES.trader };
  const series = intoSeries(bids);
  const ids = seriesIds(series, longest);
  const elements = {
    ...identity('bids', heading),
    ...party('sender', trader),
    ...party('receiver', { eic: heading.officeEic, role: ROLES.allocator }),
    createdDateTime: dateTime(heading.createdAt),
    'period.timeInterval': interval(intervalOf(specification.delivery)),
    'domain.mRID': heading.outArea,
    ...party('subject', trader),
    Bid_TimeSeries: series.map((own, index) => ({
      mRID: ids[index],
      'auction.mRID': heading.auctionId,
      businessType: BUSINESS.bid,
      ...domains(heading),
      [`quantity_${unit}`]: MEGAWATT,
      'currency_Unit.name': CURRENCY,
      [`price_${unit}`]: PRICE_UNITS[specification.terms.priceUnit],
      divisible: at(own, 0).allOrNothing ? NO : YES,
      blockBid: isBlock(at(own, 0)) ? YES : NO,
      Period: auctionPeriod(specification.delivery, points(specification, own)),
    })),
  };
  return writeDocument('bids', elements, version);
}
