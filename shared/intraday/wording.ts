import { toRuns } from '../rights/runs';
import { withThousands } from '../units/quantities';

export const REQUEST_STATUSES = [
  'received',
  'replaced',
  'withdrawn',
  'preliminary',
  'conditional',
  'accepted',
  'rejected',
  'refused',
  'cancelled',
] as const;
export type RequestStatus = (typeof REQUEST_STATUSES)[number];

export const STATUS_LABELS: Readonly<Record<RequestStatus, string>> = {
  received: 'Received',
  replaced: 'Replaced',
  withdrawn: 'Withdrawn',
  preliminary: 'Accepted for now',
  conditional: 'Accepted if matched',
  accepted: 'Accepted',
  rejected: 'Rejected',
  refused: 'Refused',
  cancelled: 'Cancelled',
};

/** `10, 10, 20, 20 MW`. */
export function amountsText(mw: readonly number[]): string {
  return `${mw.join(', ')} MW`;
}

/** `10 MW in hours 7 to 9, 20 MW in hour 12`, for amounts from this hour of the day on. */
export function profileText(firstHour: number, mw: readonly number[]): string {
  return toRuns(firstHour, mw)
    .map(([from, to, amount]) => {
      const hours = to - from === 1 ? `hour ${from}` : `hours ${from} to ${to - 1}`;
      return `${withThousands(amount)} MW in ${hours}`;
    })
    .join(', ');
}
