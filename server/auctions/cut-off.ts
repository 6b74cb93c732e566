import { cutOffOf, missedCutOffText } from '../../shared/auction/cut-off';
import { readDelivery } from '../../shared/calendar/delivery';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { findSetTimes } from '../nominations/rules';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { StoredAuction } from './auction';
import type { Command } from './command';

export async function findCutOff(queries: Queries, auction: StoredAuction): Promise<number> {
  const setTimes = await findSetTimes(queries, { id: auction.borderId, rulebook: auction.rulebook });
  return cutOffOf(readRulebook(auction.rulebook), readDelivery(auction.delivery), setTimes);
}

/** Why it is too late for a result, if it is. */
export async function missedCutOff(
  queries: Queries,
  auction: StoredAuction,
  now: number,
): Promise<string | null> {
  const cutOffAt = await findCutOff(queries, auction);
  return now < cutOffAt ? null : missedCutOffText(cutOffAt);
}

export async function requireBeforeCutOff({ transaction, auction, now }: Command): Promise<void> {
  const missed = await missedCutOff(transaction, auction, now);
  if (missed) throw new Refusal('deadline-passed', `${missed} Cancel it.`);
}

/** Until when the office can answer an outage. A result that is due at the gate itself would leave it no time. */
export function outageDeadline({ closesAt, resultsDueAt }: StoredAuction): number {
  return resultsDueAt > closesAt ? resultsDueAt.getTime() : Infinity;
}
