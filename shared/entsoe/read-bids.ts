import type { ApiBid } from '../api/ladders';
import type { BidHours } from '../auction/bid';
import { assertLadderSize } from '../auction/ladder';
import type { Specification } from '../auction/specification';
import { PRODUCTS } from '../calendar/products';
import { quoted } from '../formats/cell';
import { textAt } from '../formats/xml';
import type { Domains } from './areas';
import { BUSINESS, CURRENCY, MEGAWATT, NO, PRICE_UNITS, REASONS, YES } from './codes';
import {
  completeSteps,
  intervalLabel,
  isSame,
  readCurve,
  readInterval,
  type Step,
  stepsByHour,
} from './read-curve';
import { type MarketDocument, requireCode, type Series } from './read-document';
import { inSeries, Rejection } from './rejection';
import { intervalOf } from './write';

/** A bid's reference is the id of its series. */
export type SeriesBid = ApiBid & { reference: string };

/** The one auction that a bid document is for; none if it has no series. A ladder is taken whole, so it cannot span two. */
export function auctionIdOf({ series }: MarketDocument): string | undefined {
  const [first] = series;
  for (const { id, auctionId } of series) {
    if (auctionId === '')
      throw new Rejection(REASONS.missing, 'auction.mRID is missing. Name the auction', id);
    if (auctionId !== first?.auctionId)
      throw new Rejection(
        REASONS.unprocessable,
        'It is for another auction than the first series. Send one document for each auction',
        id,
      );
  }
  return first?.auctionId;
}

function readFlag({ element }: Series, name: string): boolean {
  const text = textAt(element, name);
  if (text === YES || text === NO) return text === YES;
  throw new Rejection(
    REASONS.missing,
    `${name} is ${text ? quoted(text) : 'missing'}. Give A01 for yes or A02 for no`,
  );
}

function figures({ quantity, price }: Step): Pick<ApiBid, 'mw' | 'price'> {
  const [whole, decimals = ''] = price?.split('.') ?? [];
  // Never three decimals, which in a cell might be thousands. In XML the point is always a decimal one.
  return {
    mw: Number(quantity),
    price: whole === undefined ? '' : `${whole}.${decimals.padEnd(decimals.length > 2 ? 4 : 2, '0')}`,
  };
}

function oneValue(steps: readonly Step[], what: string): Step | undefined {
  const [first] = steps;
  if (steps.every((step) => first && isSame(step, first))) return first;
  throw new Rejection(REASONS.quantity, `${what} has one quantity and one price. Give every point the same`);
}

function blockHours({ productPeriods }: Specification, periods: readonly number[]): BidHours {
  const product = PRODUCTS.find((name) => productPeriods[name].join() === periods.join());
  if (product) return { product };
  const [hour, lastHour] = [Math.min(...periods) + 1, Math.max(...periods) + 1];
  if (lastHour - hour + 1 === periods.length) return { hour, lastHour };
  throw new Rejection(
    REASONS.marketRules,
    "A block's hours must follow each other, or be those of a product",
  );
}

function seriesBids(series: Series, specification: Specification): ApiBid[] {
  const delivery = intervalOf(specification.delivery);
  const isBlock = readFlag(series, 'blockBid');
  const steps = completeSteps(readCurve(series.element), delivery);
  if (!specification.isHourly) {
    if (steps.reduce((sum, { from, to }) => sum + to - from, 0) < delivery.to - delivery.from) {
      throw new Rejection(
        REASONS.interval,
        `A long-term bid is for the whole delivery. Cover ${intervalLabel(delivery)}`,
      );
    }
    const step = oneValue(steps, 'A long-term bid');
    return step && step.quantity !== '0' ? [figures(step)] : [];
  }
  const hours = stepsByHour(steps, delivery).flatMap((step, period) =>
    step && step.quantity !== '0' ? { step, period } : [],
  );
  if (!isBlock || hours.length < 2)
    return hours.map(({ step, period }) => ({ hour: period + 1, ...figures(step) }));
  const step = oneValue(
    hours.map((hour) => hour.step),
    'A block bid',
  );
  return step
    ? [
        {
          ...blockHours(
            specification,
            hours.map(({ period }) => period),
          ),
          ...figures(step),
        },
      ]
    : [];
}

function requireTerms(series: Series, { terms }: Specification, { outArea, inArea }: Domains): void {
  const priceUnit = PRICE_UNITS[terms.priceUnit];
  requireCode('The business type', series.businessType, BUSINESS.bid, REASONS.businessType);
  requireCode('The exporting area, out_Domain,', series.outArea, outArea, REASONS.area);
  requireCode('The importing area, in_Domain,', series.inArea, inArea, REASONS.area);
  requireCode('The unit of quantity', series.quantityUnit, MEGAWATT, REASONS.quantity);
  requireCode('The currency', series.currency || CURRENCY, CURRENCY, REASONS.currency);
  requireCode(
    `Prices are in ${terms.priceUnit}, but their unit`,
    series.priceUnit || priceUnit,
    priceUnit,
    REASONS.marketRules,
  );
  if (textAt(series.element, 'linkedBidsIdentification'))
    throw new Rejection(REASONS.marketRules, 'Bids cannot be linked here. Remove linkedBidsIdentification');
}

/** The document's ladder, for `checkLadder` to judge like any other. A quantity of 0 is no bid. */
export function readBids(
  document: MarketDocument,
  specification: Specification,
  domains: Domains,
): SeriesBid[] {
  const [period, delivery] = [
    readInterval(document.root, 'period.timeInterval'),
    intervalOf(specification.delivery),
  ];
  if (period.from !== delivery.from || period.to !== delivery.to) {
    throw new Rejection(
      REASONS.interval,
      `The document is for ${intervalLabel(period)}, but the auction for ${intervalLabel(delivery)}`,
    );
  }
  assertLadderSize(document.series.length);
  const bids = document.series.flatMap((series) =>
    inSeries(series.id, () => {
      requireTerms(series, specification, domains);
      const allOrNothing = !readFlag(series, 'divisible');
      return seriesBids(series, specification).map((bid) => ({
        ...bid,
        ...(allOrNothing && { allOrNothing }),
        reference: series.id,
      }));
    }),
  );
  assertLadderSize(bids.length);
  return bids;
}
