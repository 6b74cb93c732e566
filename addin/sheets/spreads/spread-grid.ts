import type { SpreadMonth } from '../../../shared/api/spreads';
import { directionLabel } from '../../../shared/auction/title';
import { deliveryLabel, readDelivery } from '../../../shared/calendar/delivery';
import { readSpread } from '../../../shared/curtailment/spread';
import { type Cell, isBlank } from '../../../shared/formats/cell';
import { spanOf } from '../../../shared/rights/hours';
import { TYPED_PRICE } from '../parts/columns';
import { sourceFact } from '../parts/title-block';
import type { DayGrid } from '../secondary/day-grid';

/** In cents; `NaN` for an empty cell, which says nothing about its hour. */
export function readSpreadCell(cell: Cell): number {
  return isBlank(cell) ? NaN : readSpread(cell);
}

/** Where an operator enters a month's spreads. */
export function spreadGrid({ direction, month, spreads }: SpreadMonth, now: number): DayGrid {
  const delivery = readDelivery(month);
  const [start, label] = [spanOf(delivery).from, deliveryLabel(delivery)];
  const [from = '', to = ''] = direction.split('-');
  return {
    key: `spreads ${direction} ${month}`,
    name: `Spreads ${direction} ${label}`,
    title: `Day-ahead spreads of ${directionLabel(direction)} in ${label}`,
    facts: [
      { label: 'Spread', text: `The price in ${to} less the price in ${from}, in EUR/MWh` },
      sourceFact(now),
    ],
    note: 'Paste or type the hours that you know, 0 and negative ones included. An empty cell is never taken as 0.',
    first: delivery.firstDay.toString(),
    last: delivery.dayAfter.subtract({ days: 1 }).toString(),
    numberFormat: TYPED_PRICE,
    isInput: true,
    figure(hour) {
      const spread = spreads[hour - start];
      return spread ? Number(spread) : null;
    },
    summary: {
      header: 'On the server',
      of: (day) =>
        `${spreads.slice(day.from - start, day.to - start).filter(Boolean).length} of ${day.to - day.from} hours`,
    },
  };
}
