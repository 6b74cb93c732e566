import type { Role } from '../../../shared/api/accounts';
import type { Invitation } from '../../../shared/api/users';
import { MINUTE_MS, timeLabel } from '../../../shared/calendar/market-time';

export const ROLE_HINTS: Readonly<Record<Role, string>> = {
  trader: "Submits and withdraws the company's bids",
  finance: 'Reads, and changes no bid or auction',
  administrator: "Invites and manages the company's users",
  operator: "Runs the office's auctions and admits participants",
  auditor: 'Reads closed auctions and the audit log',
};

/** For times whose seconds say nothing to the reader. */
export function minuteLabel(instant: string): string {
  return timeLabel(Math.floor(Date.parse(instant) / MINUTE_MS) * MINUTE_MS);
}

export function validity({ isExpired, expiresAt }: Invitation): string {
  return `${isExpired ? 'Expired' : 'Valid until'} ${minuteLabel(expiresAt)}`;
}
