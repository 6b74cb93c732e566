import { readDelivery, type Delivery, type Horizon } from '../calendar/delivery';
import { countProductHours, productHoursOfDay, type Peak, type Product } from '../calendar/products';
import { cellText, type Cell } from '../formats/cell';
import { asWhole, readNumber } from '../formats/number';
import { InputError } from '../input-error';
import { MAX_MW } from '../limits';
import { Memory } from '../memory';
import type { Terms } from '../rulebooks/terms';
import { toMw, withThousands, type Mw } from '../units/quantities';

export const OFFER_STATUSES = ['none', 'indicative', 'final'] as const;
export type OfferStatus = (typeof OFFER_STATUSES)[number];

/** What an auction sells and on which terms. A period is an hour of a daily auction, else the whole delivery. */
export interface Specification {
  readonly terms: Terms;
  readonly delivery: Delivery;
  readonly product: Product;
  readonly isHourly: boolean;
  /** One for each period. */
  readonly offeredMw: readonly Mw[];
  readonly offerStatus: OfferStatus;
  /** What price × MW is multiplied by in one period. */
  readonly billedHours: number;
  /** In a daily auction, the periods (from 0) that a block bid for each product covers. */
  readonly productPeriods: Readonly<Record<Product, readonly number[]>>;
}

/** An auction from the API has this shape. */
export interface SpecificationInput {
  readonly terms: Terms;
  readonly horizon: Horizon;
  readonly delivery: string;
  readonly product: Product;
  /** A daily auction takes one figure for all hours, or one for each. */
  readonly offeredMw: readonly Cell[];
  /** Default: final. */
  readonly offerStatus?: OfferStatus;
}

export function readOfferedMw(cell: Cell, field = 'offered'): Mw {
  const reading = readNumber(cell);
  const mw = reading.kind === 'number' ? asWhole(reading.value) : null;
  if (mw !== null && mw >= 0 && mw <= MAX_MW) return toMw(mw);
  throw new InputError(
    field,
    `"${cellText(cell)}" is not an offer. Give whole MW from 0 to ${withThousands(MAX_MW)}`,
  );
}

function offerByPeriod(cells: readonly Cell[], delivery: Delivery, periods: number): Mw[] {
  const offers = cells.map((cell) => readOfferedMw(cell));
  const [first] = offers;
  if (offers.length === periods) return offers;
  if (first !== undefined && offers.length === 1) return new Array<Mw>(periods).fill(first);
  const remedy =
    delivery.horizon === 'daily'
      ? `${delivery.text} has ${periods} hours. Give one figure for all of them, or ${periods}`
      : `a ${delivery.horizon} auction has one offer. Give one figure`;
  throw new InputError('offered', `The offer has ${offers.length} figures, but ${remedy}`);
}

interface Hours extends Pick<Specification, 'delivery' | 'isHourly' | 'productPeriods'> {
  /** Of the product, in one period. */
  readonly inPeriod: number;
}

// The calendar takes longer than checking a whole ladder, and the bids before a gate all ask for the same days.
const knownHours = new Memory<Hours>(500);

function hoursOf(text: string, horizon: Horizon, product: Product, peak: Peak): Hours {
  return knownHours.recall(JSON.stringify([text, horizon, product, peak]), () => {
    const delivery = readDelivery(text, horizon);
    const isHourly = delivery.horizon === 'daily';
    const periodsOf = (name: Product): number[] =>
      isHourly ? productHoursOfDay(delivery.firstDay, name, peak).map((hour) => hour - 1) : [0];
    return {
      delivery,
      isHourly,
      productPeriods: { base: periodsOf('base'), peak: periodsOf('peak'), 'off-peak': periodsOf('off-peak') },
      inPeriod: isHourly ? 1 : countProductHours(delivery, product, peak),
    };
  });
}

export function specify({
  terms,
  product,
  offerStatus = 'final',
  ...input
}: SpecificationInput): Specification {
  const hours = hoursOf(input.delivery, input.horizon, product, terms.peak);
  const { delivery, isHourly, productPeriods } = hours;
  return {
    // No bid can be above an offer that is not there yet. The clearing holds each against the final one.
    terms: offerStatus === 'none' ? { ...terms, bidWithinOffer: false, totalWithinOffer: false } : terms,
    delivery,
    product,
    isHourly,
    offeredMw: offerByPeriod(input.offeredMw, delivery, productPeriods.base.length),
    offerStatus,
    billedHours: terms.priceUnit === 'EUR/MWh' ? hours.inPeriod : 1,
    productPeriods,
  };
}

/** ` in hour 7` for a sentence about a period of a daily auction, else nothing. */
export function inPeriod(specification: Specification, period: number): string {
  return specification.isHourly ? ` in hour ${period + 1}` : '';
}
