// What an office says of an auction: its specification, its public result, and a participant's own.
import type { Auction } from '../api/auctions';
import { fromApiBid } from '../api/ladders';
import type { Award, ClearedBid, Result } from '../api/results';
import { at } from '../at';
import { periodsOf } from '../auction/bid';
import { type Specification, specify } from '../auction/specification';
import { HOUR_MS } from '../calendar/market-time';
import type { Domains } from './areas';
import {
  BUSINESS,
  CATEGORIES,
  CONTRACTS,
  CURRENCY,
  CURVES,
  EXPLICIT_AUCTION,
  ID_LENGTH,
  MEGAWATT,
  PRICE_UNITS,
  REASONS,
  ROLES,
  YES,
} from './codes';
import {
  auctionPeriod,
  dateTime,
  domains,
  type Elements,
  hourlyPeriod,
  type Identity,
  identity,
  interval,
  intervalOf,
  party,
  reasons,
  wholePeriod,
  writeDocument,
} from './write';

export interface OfficeHeading extends Identity, Domains {
  readonly createdAt: number;
  readonly officeEic: string;
}

const CAPACITY_ALLOCATION = 'A07';
const PAY_AS_CLEARED = 'A02';
const ALLOCATION_MODES = { shared: 'A01', firstCome: 'A02' } as const;

function heading(office: OfficeHeading, { delivery }: Specification, receiver: Elements = {}): Elements {
  return {
    ...party('sender', { eic: office.officeEic, role: ROLES.allocator }),
    ...receiver,
    createdDateTime: dateTime(office.createdAt),
    'period.timeInterval': interval(intervalOf(delivery)),
    'domain.mRID': office.outArea,
  };
}

const categoryOf = ({ isHourly, product }: Specification): string =>
  CATEGORIES[isHourly ? 'hourly' : product];

function offer(
  { maintenance }: Auction,
  { delivery, offeredMw, offerStatus }: Specification,
): Elements | undefined {
  if (offerStatus === 'none') return undefined;
  if (maintenance.length === 0)
    return auctionPeriod(
      delivery,
      offeredMw.map((quantity) => ({ quantity })),
    );
  const { from, to } = intervalOf(delivery);
  const hourOf = (instant: string): number => (Date.parse(instant) - from) / HOUR_MS;
  const hourly = Array.from(
    { length: (to - from) / HOUR_MS },
    (_, hour): number => offeredMw[hour] ?? at(offeredMw, 0),
  );
  for (const period of maintenance) hourly.fill(period.offeredMw, hourOf(period.from), hourOf(period.to));
  return hourlyPeriod(
    from,
    hourly.map((quantity) => ({ quantity })),
    true,
  );
}

export function writeSpecification(office: OfficeHeading, auction: Auction): string {
  const specification = specify(auction);
  const { terms, delivery } = specification;
  const isCancelled = auction.status === 'cancelled';
  const resultsDue = dateTime(Date.parse(auction.resultsDueAt));
  return writeDocument('specification', {
    ...identity('specification', office),
    'process.processType': CAPACITY_ALLOCATION,
    ...heading(office, specification),
    Auction_TimeSeries: {
      mRID: auction.id,
      businessType: BUSINESS.offered,
      'auction.category': categoryOf(specification),
      'auction.type': EXPLICIT_AUCTION,
      'auction.allocationMode':
        ALLOCATION_MODES[terms.marginalRule === 'equal-split' ? 'shared' : 'firstCome'],
      'auction.paymentTerms': PAY_AS_CLEARED,
      'auction.cancelled': isCancelled ? YES : undefined,
      'bidding_Period.timeInterval': interval({
        from: Date.parse(auction.opensAt),
        to: Date.parse(auction.closesAt),
      }),
      ...domains(office),
      'marketAgreement.type': CONTRACTS[auction.horizon],
      'delivery_Period.timeInterval': interval(intervalOf(delivery)),
      'quantity_Measurement_Unit.name': MEGAWATT,
      'price_Measurement_Unit.name': PRICE_UNITS[terms.priceUnit],
      'currency_Unit.name': CURRENCY,
      'notification_MarketAgreement.createdDateTime': resultsDue,
      'contestation_MarketAgreement.createdDateTime': dateTime(Date.parse(auction.contestUntil)),
      'publication_MarketAgreement.createdDateTime': resultsDue,
      curveType: auction.maintenance.length > 0 ? CURVES.changes : CURVES.everyPoint,
      Period: offer(auction, specification),
      Reason: reasons([
        ...(isCancelled ? [{ code: REASONS.cancelled, text: auction.reason ?? undefined }] : []),
        ...(auction.offerStatus === 'indicative'
          ? [{ code: REASONS.information, text: 'The offer is indicative.' }]
          : []),
      ]),
    },
  });
}

export function writePublicResult(office: OfficeHeading, auction: Auction, result: Result): string {
  const specification = specify(auction);
  const { delivery, terms } = specification;
  const megawatts = { 'quantity_Measure_Unit.name': MEGAWATT };
  const euros = { 'currency_Unit.name': CURRENCY };
  const byPeriod = (point: (period: Result['periods'][number]) => Elements): Elements =>
    auctionPeriod(delivery, result.periods.map(point));
  const series: [businessType: string, facts: Elements, period: Elements][] = [
    [BUSINESS.offered, megawatts, byPeriod(({ offeredMw }) => ({ quantity: offeredMw }))],
    [BUSINESS.requested, megawatts, byPeriod(({ requestedMw }) => ({ quantity: requestedMw }))],
    [
      BUSINESS.allocated,
      {
        ...megawatts,
        ...euros,
        'price_Measure_Unit.name': PRICE_UNITS[terms.priceUnit],
        // The schema counts from 1, so it cannot say "none".
        'participantNumber_AttributeInstanceComponent.position':
          result.bidders > 0 ? result.bidders : undefined,
        'winnerParticipantNumber_AttributeInstanceComponent.position':
          result.winners > 0 ? result.winners : undefined,
      },
      byPeriod(({ allocatedMw, price }) => ({ quantity: allocatedMw, 'price.amount': price })),
    ],
    [BUSINESS.revenue, euros, wholePeriod(delivery, { 'price.amount': result.congestionIncome })],
  ];
  return writeDocument('publication', {
    ...identity('publication', office),
    ...heading(office, specification),
    TimeSeries: series.map(([businessType, facts, Period], index) => ({
      mRID: index + 1,
      'auction.mRID': auction.id.length <= ID_LENGTH.short ? auction.id : undefined,
      'auction.type': EXPLICIT_AUCTION,
      'auction.category': categoryOf(specification),
      businessType,
      ...domains(office),
      'contract_MarketAgreement.type': CONTRACTS[auction.horizon],
      ...facts,
      curveType: CURVES.everyPoint,
      Period,
    })),
  });
}

export interface Allocation {
  readonly auction: Auction;
  readonly result: Result;
  readonly award: Award;
  readonly traderEic: string;
  /** The right that was won, as rights documents name it. */
  readonly agreementId: string;
  /** If the ladder came as a document. */
  readonly bidDocument: Identity | null;
}

function outcomeOf({ allocatedMw, mw }: ClearedBid): string {
  if (allocatedMw === 0) return REASONS.bidNotAccepted;
  return allocatedMw < mw ? REASONS.bidDivided : REASONS.bidAccepted;
}

/** A period for each hour of a daily bid, since a block's hours need not follow each other. */
function bidPeriods(specification: Specification, result: Result, bid: ClearedBid): Elements[] {
  const { delivery, isHourly } = specification;
  const { from } = intervalOf(delivery);
  return periodsOf(specification, fromApiBid(bid)).map((period) => {
    const point = {
      quantity: bid.allocatedMw,
      'amount_Price.amount': result.periods[period]?.price,
      secondaryQuantity: bid.mw,
      'bidAmount_Price.amount': bid.price,
    };
    return isHourly ? hourlyPeriod(from + period * HOUR_MS, [point]) : wholePeriod(delivery, point);
  });
}

export function writeAllocation(office: OfficeHeading, allocation: Allocation): string {
  const { auction, result, award, bidDocument } = allocation;
  const specification = specify(auction);
  const trader = { eic: allocation.traderEic, role: ROLES.trader };
  // Only a form that the office entered can have a bid for no hour at all.
  const bids = award.bids
    .map((bid) => ({ bid, periods: bidPeriods(specification, result, bid) }))
    .filter(({ periods }) => periods.length > 0);
  return writeDocument('allocation', {
    ...identity('allocation', office),
    ...heading(office, specification, party('receiver', trader)),
    ...party('subjectParty', trader),
    TimeSeries: bids.map(({ bid, periods }, index) => ({
      mRID: index + 1,
      'bid_Original_MarketDocument.mRID': bidDocument?.id,
      'bid_Original_MarketDocument.revisionNumber': bidDocument?.revision,
      'bid_Original_MarketDocument.bid_TimeSeries.mRID': bid.reference,
      'auction.mRID': auction.id,
      'auction.category': categoryOf(specification),
      businessType: BUSINESS.right,
      ...domains(office),
      'marketAgreement.mRID': allocation.agreementId,
      'marketAgreement.type': CONTRACTS[auction.horizon],
      'quantity_Measurement_Unit.name': MEGAWATT,
      'currency_Unit.name': CURRENCY,
      'price_Measurement_Unit.name': PRICE_UNITS[specification.terms.priceUnit],
      curveType: CURVES.everyPoint,
      Period: periods,
      Reason: reasons([{ code: outcomeOf(bid), text: bid.reason }]),
    })),
    Reason: reasons(
      award.bids.length > 0 ? [] : [{ code: REASONS.information, text: `You had no bids in ${auction.id}.` }],
    ),
  });
}
