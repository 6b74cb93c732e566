import { marketInstant, HOUR_MS, timeLabel } from '../calendar/market-time';
import { requestedMwByPeriod } from './amounts';
import type { Bid } from './bid';
import type { Specification } from './specification';

/** A time in which less than the offer is available. Instants are in milliseconds since 1970. */
export interface MaintenancePeriod {
  readonly from: number;
  readonly to: number;
  readonly offeredMw: number;
}

export interface MaintenanceFault {
  readonly index: number;
  readonly field: keyof MaintenancePeriod;
  readonly message: string;
}

function faultOf(
  { delivery, isHourly, offeredMw: offers }: Specification,
  { from, to, offeredMw }: MaintenancePeriod,
  earlier: readonly MaintenancePeriod[],
): Omit<MaintenanceFault, 'index'> | undefined {
  const [start, end] = [marketInstant(delivery.firstDay), marketInstant(delivery.dayAfter)];
  const offer = offers[0] ?? 0;
  const overlapped = earlier.find((other) => other.from < to && from < other.to);
  const rules: [isBroken: boolean, field: keyof MaintenancePeriod, message: string][] = [
    [isHourly, 'from', 'A daily auction has no maintenance periods. Lower the offer of those hours instead'],
    [from % HOUR_MS !== 0, 'from', 'Capacity is sold by the hour. Begin on a full hour'],
    [to % HOUR_MS !== 0, 'to', 'Capacity is sold by the hour. End on a full hour'],
    [to <= from, 'to', 'The period must end after it begins. Set it later'],
    [from < start, 'from', `Delivery begins on ${timeLabel(start)}. Begin then or later`],
    [to > end, 'to', `Delivery ends on ${timeLabel(end)}. End then or earlier`],
    [
      overlapped !== undefined,
      'from',
      `It overlaps the period from ${timeLabel(overlapped?.from ?? from)}. Shorten one`,
    ],
    [
      !Number.isInteger(offeredMw) || offeredMw < 0 || offeredMw >= offer,
      'offeredMw',
      `Give the whole MW that remain meanwhile, from 0 to below the ${offer} MW offered`,
    ],
  ];
  const broken = rules.find(([isBroken]) => isBroken);
  return broken && { field: broken[1], message: broken[2] };
}

export function maintenanceFaults(
  specification: Specification,
  periods: readonly MaintenancePeriod[],
): MaintenanceFault[] {
  return periods.flatMap((period, index) => {
    const fault = faultOf(specification, period, periods.slice(0, index));
    return fault ? { ...fault, index } : [];
  });
}

/** The periods, from 0, in which a ladder asks for more than a new offer that is the first, or lower than the last. */
export function periodsFallenShort(
  before: Specification,
  after: Specification,
  bids: readonly Bid[],
): number[] {
  return requestedMwByPeriod(after, bids).flatMap((requestedMw, period) => {
    const offeredMw = after.offeredMw[period] ?? 0;
    const hasFallen = before.offerStatus === 'none' || offeredMw < (before.offeredMw[period] ?? 0);
    return hasFallen && requestedMw > offeredMw ? period : [];
  });
}
