import type { Temporal } from 'temporal-polyfill';
import type { NewAuction } from '../../../shared/api/auctions';
import type { Border } from '../../../shared/api/borders';
import { at } from '../../../shared/at';
import { cutOffOf } from '../../../shared/auction/cut-off';
import { type Delivery, deliveryAround, type Horizon } from '../../../shared/calendar/delivery';
import { marketDay } from '../../../shared/calendar/market-time';
import type { Product } from '../../../shared/calendar/products';
import { readTime } from '../../../shared/calendar/read-time';
import { readOfferedMw } from '../../../shared/auction/specification';
import { InputError } from '../../../shared/input-error';
import { directionsOf, holderOf } from '../../../shared/rulebooks/border';
import { readRulebook } from '../../../shared/rulebooks/catalogue';
import { termsFor } from '../../../shared/rulebooks/rulebook';
import type { Terms } from '../../../shared/rulebooks/terms';

/** A kind of auction that an office holds. */
export interface Series {
  readonly rulebook: string;
  readonly direction: string;
  readonly horizon: Horizon;
  readonly terms: Terms;
}

export function seriesHeldBy(officeId: string, borders: readonly Border[]): Series[] {
  return borders.flatMap(({ id, rulebook: rulebookId, office, partner }) => {
    const rulebook = readRulebook(rulebookId);
    const offices = { officeId: office.id, officeArea: office.area, partnerId: partner?.id ?? null };
    return directionsOf(id)
      .flatMap((direction) =>
        rulebook.horizons.map((horizon) => ({
          rulebook: rulebookId,
          direction,
          horizon,
          terms: termsFor(rulebook, direction, horizon),
        })),
      )
      .filter(({ terms }) => holderOf(offices, terms) === officeId);
  });
}

export interface AuctionForm {
  readonly direction: string;
  readonly horizon: Horizon;
  readonly product: Product;
  readonly delivery: string;
  readonly offeredMw: string;
  /** Central European, such as `2027-03-26 09:45`. */
  readonly closesAt: string;
  /** Such as `8-20`. */
  readonly peakHours: string;
  readonly publishesCurve: boolean;
}

/** A daily gate is on the day of its cut-off. A long-term one is at noon, when that day's nominations may be over. */
function lastGateDay({ rulebook }: Series, delivery: Delivery): Temporal.PlainDate {
  const day = marketDay(cutOffOf(readRulebook(rulebook), delivery));
  return delivery.horizon === 'daily' ? day : day.subtract({ days: 1 });
}

/** The form for a direction and horizon: the first period that can have its gate after today, with its last gate. */
export function proposeAuction(
  now: number,
  held: readonly Series[],
  choice: Partial<AuctionForm> = {},
): AuctionForm {
  const inDirection = held.filter(({ direction }) => direction === (choice.direction ?? held[0]?.direction));
  const series =
    inDirection.find((each) => each.horizon === (choice.horizon ?? 'monthly')) ?? at(inDirection, 0);
  const { direction, horizon, terms } = series;
  const today = marketDay(now);
  let delivery = deliveryAround(today, horizon);
  while (lastGateDay(series, delivery).toString() <= today.toString())
    delivery = deliveryAround(delivery.dayAfter, horizon);
  return {
    direction,
    horizon,
    product: choice.product ?? 'base',
    delivery: delivery.text,
    offeredMw: choice.offeredMw ?? '',
    closesAt: `${lastGateDay(series, delivery).toString()} ${terms.gateTime}`,
    peakHours: `${terms.peak.hours.from}-${terms.peak.hours.to}`,
    publishesCurve: terms.publishesCurve,
  };
}

function readPeakHours(text: string): NewAuction['peakHours'] {
  const [, from, to] = /^\s*(\d\d?)(?::00)?\s*[-–]\s*(\d\d?)(?::00)?\s*$/.exec(text) ?? [];
  if (Number(from) < Number(to) && Number(to) <= 24) return { from: Number(from), to: Number(to) };
  throw new InputError('peakHours', 'Give the clock hours at which peak begins and ends, such as 8-20');
}

/** The request that the form describes. An `InputError` names the field to mend. */
export function readAuctionForm({
  offeredMw,
  closesAt,
  peakHours,
  product,
  ...form
}: AuctionForm): NewAuction {
  const figures = offeredMw.split(/[\s,;]+/).filter(Boolean);
  const isLongTerm = form.horizon !== 'daily';
  return {
    ...form,
    product: isLongTerm ? product : undefined,
    peakHours: isLongTerm && product !== 'base' ? readPeakHours(peakHours) : undefined,
    offeredMw: figures.length > 0 ? figures.map((figure) => readOfferedMw(figure, 'offeredMw')) : undefined,
    closesAt: new Date(readTime(closesAt.trim(), 'closesAt')).toISOString(),
  };
}
