import { readHour } from '../../../shared/api/rights';
import type { Resale, TransferHours } from '../../../shared/api/secondary';
import { directionLabel } from '../../../shared/auction/title';
import { marketDay } from '../../../shared/calendar/market-time';
import type { Span } from '../../../shared/rights/hours';
import { type Run, toHourly } from '../../../shared/rights/runs';
import { sumMw, withThousands } from '../../../shared/units/quantities';
import { capitalised, mwSpan } from '../../wording';
import { TYPED_MW, TYPED_PRICE, WHOLE_NUMBER } from '../parts/columns';
import { sourceFact } from '../parts/title-block';
import type { DayGrid } from './day-grid';

export interface Giving {
  readonly purpose: 'Transfer' | 'Resale';
  readonly rightTitle: string;
  readonly first: string;
  readonly last: string;
  readonly held: readonly Run[];
  /** What new rows begin with. */
  readonly proposed: readonly Run[];
}

/** Where a trader enters the MW that are to leave a right. */
export function givingGrid(
  { purpose, rightTitle, first, last, held, proposed }: Giving,
  now: number,
): DayGrid {
  return {
    key: `${purpose.toLowerCase()}-hours`,
    name: `${purpose} by hour`,
    title: `${purpose} by the hour`,
    facts: [{ label: 'Right', text: rightTitle }, sourceFact(now)],
    note: 'Enter whole MW, and leave the other hours empty. Then review in the pane. Nothing is sent before that.',
    ...{ first, last, numberFormat: TYPED_MW, isInput: true },
    figure: (hour) => proposed.find(([from, to]) => from <= hour && hour < to)?.[2] ?? null,
    summary: { header: 'You hold', of: (day) => mwSpan([...toHourly(day, held)]) },
  };
}

export function transferGrid(transfer: TransferHours, now: number): DayGrid {
  const start = readHour(transfer.from);
  const mwOn = ({ from, to }: Span): number[] => transfer.mw.slice(Math.max(0, from - start), to - start);
  return {
    key: 'transfer',
    name: 'Transfer',
    title: 'A transfer, in MW by the hour',
    facts: [
      { label: 'From', text: transfer.transferor.name },
      { label: 'To', text: transfer.transferee.name },
      { label: 'Right', text: transfer.auctionTitle },
      { label: 'State', text: capitalised(transfer.status) },
      sourceFact(now),
    ],
    note: 'It shows the transfer that was last opened from the pane.',
    first: marketDay(Date.parse(transfer.from)).toString(),
    last: marketDay(Date.parse(transfer.to) - 1).toString(),
    numberFormat: WHOLE_NUMBER,
    isInput: false,
    figure: (hour) => (transfer.mw[hour - start] ?? 0) || null,
    summary: { header: 'Energy', of: (day) => `${withThousands(sumMw(mwOn(day)))} MWh` },
  };
}

/** Where an operator enters the prices of a daily auction that is held elsewhere. `resales` all go to it. */
export function pricesGrid(direction: string, day: string, resales: readonly Resale[], now: number): DayGrid {
  return {
    key: `resale-prices ${direction}`,
    name: `Daily prices ${direction}`,
    title: `Prices of the ${directionLabel(direction)} daily auction`,
    facts: [{ label: 'Unit', text: 'EUR/MWh, net of VAT' }, sourceFact(now)],
    note: 'Enter the price of every hour, 0 included. Then review in the pane.',
    ...{ first: day, last: day, numberFormat: TYPED_PRICE, isInput: true },
    figure: () => null,
    summary: { header: 'Resold', of: () => `${withThousands(sumMw(resales.map(({ mwh }) => mwh)))} MWh` },
  };
}
