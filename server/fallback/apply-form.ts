import { randomUUID } from 'node:crypto';
import { fromApiBid } from '../../shared/api/ladders';
import { at } from '../../shared/at';
import type { Bid } from '../../shared/auction/bid';
import { compareLadders } from '../../shared/auction/ladder';
import { specify } from '../../shared/auction/specification';
import { timeLabel } from '../../shared/calendar/market-time';
import { beyondLimits } from '../../shared/guards/limits';
import { isFromStanding, standingKey } from '../../shared/guards/standing';
import type { FallbackTerms } from '../../shared/rulebooks/terms';
import { bidLabel } from '../../shared/wording';
import type { Command } from '../auctions/command';
import { uncoveredBids } from '../cover/check';
import { tellCompany } from '../events/events';
import { ceilingOf } from '../guards/limits';
import type { Signer } from '../keys/signer';
import { drawArrivals, findVersion } from '../ladders/store';
import { type LadderVersion, nextVersion, type StoredBid } from '../ladders/version';
import { insertRows } from '../platform/database/insert-rows';

export interface Form {
  terms: FallbackTerms;
  companyId: string;
  deliveredAt: number;
  /** Its valid ones. */
  bids: readonly Bid[];
}

type FormCommand = Command & { signer: Signer };

/** With `stamped`, the same bids keep the time stamps given there. */
async function storeVersion(
  { transaction, auction, user, now, signer }: FormCommand,
  previous: LadderVersion | null,
  { companyId, deliveredAt, bids }: Omit<Form, 'terms'>,
  stamped?: StoredBid[],
  idempotencyKey: string = randomUUID(),
): Promise<void> {
  const arrival = at(await drawArrivals(transaction, 1), 0);
  const ladder = nextVersion(
    previous,
    {
      auction,
      companyId,
      user,
      bids,
      idempotencyKey,
      receivedAt: now,
      deliveredAt,
      arrival,
      stamped,
    },
    signer,
  );
  await insertRows(transaction, 'LadderVersion', [ladder]);
  await tellCompany(transaction, companyId, {
    type: 'ladder.changed',
    auctionId: auction.id,
    version: ladder.version,
  });
}

/**
 * Makes the form the company's next version, as far as it counts. It returns sentences on what did not count.
 * They follow from sealed bids, so they are for the company alone, and nothing here may refuse the operator.
 */
export async function applyForm(command: FormCommand, form: Form): Promise<string[]> {
  const { transaction, auction, now } = command;
  const { companyId, deliveredAt } = form;
  const isAddition = form.terms.form === 'one-addition';
  const latest = await findVersion(transaction, { companyId, auctionId: auction.id });
  // A standing ladder gives way to a form, whenever that was delivered.
  const previous = isFromStanding(latest) ? null : latest;
  const previousAt = (previous?.deliveredAt ?? previous?.receivedAt)?.getTime() ?? 0;
  const isOvertaken = previous !== null && previousAt > deliveredAt;
  if (isOvertaken && !isAddition) {
    return [
      `Version ${previous.version} of your ladder came later, on ${timeLabel(previousAt, 'second')}, so it stands and the form does not count.`,
    ];
  }

  const kept = isAddition ? (previous?.bids.map(fromApiBid) ?? []) : [];
  // Whoever got through online after sending the fax, and bid the same, did not mean to bid it twice.
  const sentSince =
    previous?.bids.filter(({ timeStamp }) => Date.parse(timeStamp) > deliveredAt).map(fromApiBid) ?? [];
  const { added } = compareLadders(sentSince, form.bids);
  const asked = [...kept, ...added];
  const ceiling = await ceilingOf(transaction, companyId, auction);
  const excessive = beyondLimits(specify(auction), asked, ceiling).filter(
    ({ index }) => index >= kept.length,
  );
  const wanted = asked.filter((_, place) => !excessive.some(({ index }) => index === place));
  const uncovered = (await uncoveredBids(transaction, { auction, companyId, bids: wanted, at: now })).filter(
    ({ index }) => index >= kept.length,
  );
  const bids = wanted.filter((_, place) => !uncovered.some(({ index }) => index === place));
  // Even an empty application is stored, since it overrules those that were delivered before it.
  if (!isAddition || bids.length > kept.length) await storeVersion(command, latest, { ...form, bids });
  return [
    ...form.bids
      .filter((bid) => !added.includes(bid))
      .map((bid) => `${bidLabel(bid)} counts only once, since you sent it online too.`),
    ...excessive.map(({ index, message }) => `${bidLabel(at(asked, index))} is left out: ${message}.`),
    ...uncovered.map(({ index, message }) => `${bidLabel(at(wanted, index))} is left out: ${message}.`),
  ];
}

/** Takes a form's bids out of the ladder again. Where it replaced the ladder, the last one sent online returns. */
export async function undoForm(
  command: FormCommand,
  { terms, companyId, deliveredAt }: Omit<Form, 'bids'>,
): Promise<void> {
  const { transaction, auction } = command;
  const own = { companyId, auctionId: auction.id };
  const latest = await findVersion(transaction, own);
  const online = await findVersion(transaction, { ...own, deliveredAt: null });
  const restore = (stamped: StoredBid[], asOf: number, key?: string): Promise<void> =>
    storeVersion(
      command,
      latest,
      { companyId, deliveredAt: asOf, bids: stamped.map(fromApiBid) },
      stamped,
      key,
    );
  if (online && isFromStanding(online)) {
    if (latest && !isFromStanding(latest))
      await restore(online.bids, online.receivedAt.getTime(), standingKey(auction.id, latest.version + 1));
  } else if (terms.form === 'one-addition') {
    const entered = await findVersion(transaction, { ...own, deliveredAt: new Date(deliveredAt) });
    const others = latest?.bids.filter(({ arrival }) => arrival !== entered?.arrival) ?? [];
    if (others.length < (latest?.bidCount ?? 0)) await restore(others, deliveredAt);
  } else if (latest?.deliveredAt) {
    await restore(online?.bids ?? [], (online?.receivedAt ?? auction.opensAt).getTime());
  }
}
