import type { Invitation } from '../../../shared/api/users';
import { MINUTE_MS, timeLabel } from '../../../shared/calendar/market-time';

/** For times whose seconds say nothing to the reader. */
export function minuteLabel(instant: string): string {
  return timeLabel(Math.floor(Date.parse(instant) / MINUTE_MS) * MINUTE_MS);
}

export function validity({ isExpired, expiresAt }: Invitation): string {
  return `${isExpired ? 'Expired' : 'Valid until'} ${minuteLabel(expiresAt)}`;
}
