import type { User } from '../../shared/api/accounts';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { dailyHolders } from '../../shared/timetable/areas';
import { Refusal } from '../platform/http/problem';
import type { Border } from '../platform/prisma-client/client';
import { requireOperatorOn } from './borders';

export function requireFounder(user: User, border: Border): void {
  if (requireOperatorOn(user, border) === border.officeId) return;
  throw new Refusal('forbidden', `Only the office that set ${border.id} up may do this.`);
}

/** A partner has a say on the border, so no other office can drop or replace it. */
export function requirePartner(user: User, border: Border): void {
  if (requireOperatorOn(user, border) === border.partnerId) return;
  throw new Refusal('forbidden', `${border.id} has a partner. Ask that office to leave it first.`);
}

export function requireDailyHolder(user: User, border: Border): void {
  const officeId = requireOperatorOn(user, border);
  if (dailyHolders(readRulebook(border.rulebook), border).includes(officeId)) return;
  throw new Refusal(
    'forbidden',
    `The other TSO holds the daily auctions on ${border.id}. Ask it to do this.`,
  );
}
