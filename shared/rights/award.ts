import type { Auction } from '../api/auctions';
import type { Specification } from '../auction/specification';
import { deliveryDays } from '../calendar/delivery';
import { productHoursOfDay } from '../calendar/products';
import { hourAt, spanOf, spanOfDay } from './hours';
import { toHourly, toRuns, type Run } from './runs';

/** 1 MW in every hour that a long-term auction sells. */
export function productRuns({
  delivery,
  product,
  terms,
}: Pick<Specification, 'delivery' | 'product' | 'terms'>): Run[] {
  const span = spanOf(delivery);
  if (product === 'base') return [[span.from, span.to, 1]];
  const hourly = new Int32Array(span.to - span.from);
  for (const day of deliveryDays(delivery)) {
    const offset = spanOfDay(day).from - span.from - 1;
    for (const hour of productHoursOfDay(day, product, terms.peak)) hourly[offset + hour] = 1;
  }
  return toRuns(span.from, hourly);
}

/** The hours of an award. `allocatedMw` has one figure for each of the auction's periods; `product` is `productRuns`. */
export function awardRuns(
  specification: Specification,
  product: readonly Run[],
  allocatedMw: readonly number[],
): Run[] {
  if (specification.isHourly) return toRuns(spanOf(specification.delivery).from, allocatedMw);
  const mw = allocatedMw[0] ?? 0;
  return mw === 0 ? [] : product.map(([from, to]) => [from, to, mw]);
}

/** What maintenance takes off one award: where all awards exceed the reduced offer, each is scaled and rounded down. */
export function maintenanceRuns(
  award: readonly Run[],
  totalAllocatedMw: number,
  periods: Readonly<Auction['maintenance']>,
): Run[] {
  return periods
    .filter(({ offeredMw }) => offeredMw < totalAllocatedMw)
    .flatMap(({ from, to, offeredMw }) => {
      const span = { from: hourAt(Date.parse(from)), to: hourAt(Date.parse(to)) };
      return toRuns(
        span.from,
        toHourly(span, award).map((mw) => Math.floor((mw * offeredMw) / totalAllocatedMw) - mw),
      );
    });
}
