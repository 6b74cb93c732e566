import { randomUUID } from 'node:crypto';
import { fromApiBid } from '../../shared/api/ladders';
import { at } from '../../shared/at';
import type { Bid } from '../../shared/auction/bid';
import { timeLabel } from '../../shared/calendar/market-time';
import type { FallbackTerms } from '../../shared/rulebooks/terms';
import { bidLabel } from '../../shared/wording';
import type { Command } from '../auctions/command';
import { uncoveredBids } from '../cover/check';
import { tellCompany } from '../events/events';
import { drawArrivals, findVersion } from '../ladders/store';
import { nextVersion } from '../ladders/version';
import { insertRows } from '../platform/insert-rows';

interface Form {
  terms: FallbackTerms;
  companyId: string;
  deliveredAt: number;
  /** Its valid ones. */
  bids: readonly Bid[];
}

/**
 * Makes the form the company's next version, as far as it counts. It returns sentences on what did not count.
 * They follow from sealed bids, so they are for the company alone, and nothing here may refuse the operator.
 */
export async function applyForm(
  { transaction, auction, user, now }: Command,
  { terms, companyId, deliveredAt, ...form }: Form,
): Promise<string[]> {
  const auctionId = auction.id;
  const previous = await findVersion(transaction, { companyId, auctionId });
  const previousAt = (previous?.deliveredAt ?? previous?.receivedAt)?.getTime() ?? 0;
  if (previous && previousAt > deliveredAt) {
    return [
      `Version ${previous.version} of your ladder came later, on ${timeLabel(previousAt, 'second')}, so it stands and the form does not count.`,
    ];
  }

  const kept = terms.form === 'one-addition' ? (previous?.bids.map(fromApiBid) ?? []) : [];
  const wanted = [...kept, ...form.bids];
  const uncovered = (await uncoveredBids(transaction, { auction, companyId, bids: wanted, at: now })).filter(
    ({ index }) => index >= kept.length,
  );
  const bids = wanted.filter((_, place) => !uncovered.some(({ index }) => index === place));
  // Even an empty application is stored, since it overrules those that were delivered before it.
  if (terms.form === 'whole-ladder' || bids.length > kept.length) {
    const arrival = at(await drawArrivals(transaction, 1), 0);
    const ladder = nextVersion(previous, {
      auction,
      companyId,
      user,
      bids,
      idempotencyKey: randomUUID(),
      receivedAt: now,
      deliveredAt,
      arrival,
    });
    await insertRows(transaction, 'LadderVersion', [ladder]);
    await tellCompany(transaction, companyId, { type: 'ladder.changed', auctionId, version: ladder.version });
  }
  return uncovered.map(({ index, message }) => `${bidLabel(at(wanted, index))} is left out: ${message}.`);
}
