import { directionLabel } from '../auction/title';
import { deliveryLabel, readDelivery } from '../calendar/delivery';
import { dayLabel, marketDay } from '../calendar/market-time';
import { type Span, startOf } from '../rights/hours';
import { energyOf, extentOf, type Run } from '../rights/runs';
import { withThousands } from '../units/quantities';
import { mwSpan } from '../wording';

/** So many MW in those hours of a product that fall in the span. `product` has 1 MW in each of its hours. */
export function flatRuns(product: readonly Run[], span: Span, mw: number): Run[] {
  return product
    .map(([from, to]): Run => [Math.max(from, span.from), Math.min(to, span.to), mw])
    .filter(([from, to]) => from < to);
}

/** `Mon 8 Mar 2027`, or `Mon 8 Mar 2027 to Fri 12 Mar 2027`. */
export function daysLabel({ from, to }: Span): string {
  const [first, last] = [from, to - 1].map((hour) => dayLabel(marketDay(startOf(hour))));
  return [...new Set([first, last])].join(' to ');
}

/** `10 MW (240 MWh)`, or `5 to 10 MW (180 MWh)`. */
export function volumeLabel(runs: readonly Run[]): string {
  return `${mwSpan(runs.map(([, , mw]) => mw))} (${withThousands(energyOf(runs))} MWh)`;
}

/** `10 MW (240 MWh) for Mon 8 Mar 2027`. */
export function profileLabel(runs: readonly Run[]): string {
  return `${volumeLabel(runs)} for ${daysLabel(extentOf(runs))}`;
}

/** `AT → SI monthly peak auction for Mar 2027`. */
export function targetLabel({
  direction,
  delivery,
  product,
}: Readonly<Record<'direction' | 'delivery' | 'product', string>>): string {
  const period = readDelivery(delivery);
  const kind = period.horizon === 'daily' ? 'daily' : `${period.horizon} ${product}`;
  return `${directionLabel(direction)} ${kind} auction for ${deliveryLabel(period)}`;
}
