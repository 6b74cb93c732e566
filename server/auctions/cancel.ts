import type { User } from '../../shared/api/accounts';
import { checkDates } from '../../shared/auction/dates';
import { deliveryStart } from '../../shared/calendar/delivery';
import { timeLabel } from '../../shared/calendar/market-time';
import { asSentence } from '../../shared/wording';
import { about, audit } from '../audit/audit';
import { tellEveryone } from '../events/events';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { voidRights } from '../rights/awards';
import { settleResales } from '../secondary/settle-resales';
import type { StoredAuction } from './auction';
import { changeAuction, notifyParticipants } from './changes';
import { commandAuction, type Condition, type Deed } from './command';
import { findCutOff } from './cut-off';
import { auctionId as idOf, storedDates } from './new-auction';

export async function cancel(deed: Deed, reason: string): Promise<StoredAuction> {
  const { transaction, auction, now } = deed;
  const cancelled = await changeAuction(deed, {
    data: { state: 'cancelled', reason },
    action: 'auction.cancelled',
    details: { reason },
    event: 'auction.cancelled',
  });
  const hadResult = auction.state === 'cleared';
  if (hadResult) await voidRights(transaction, auction, now);
  await settleResales(transaction, auction, null, now);
  await notifyParticipants(deed, {
    kind: 'auction-cancelled',
    headline: 'Cancelled',
    text: `${hadResult ? 'Its result and all its bids are void.' : 'All its bids are void.'} ${asSentence(reason)}`,
  });
  return cancelled;
}

const IS_PUBLISHED: Condition = {
  statuses: ['announced', 'open', 'held', 'closed', 'cleared'],
  rule: 'Only a published auction can be cancelled, and only once',
};

export function cancelAuction(
  context: Context,
  user: User,
  auctionId: string,
  reason: string,
): Promise<StoredAuction> {
  return commandAuction(context, { user, auctionId, ...IS_PUBLISHED }, (command) => {
    const start = deliveryStart(command.auction.delivery);
    if (command.auction.state === 'cleared' && command.now >= start) {
      throw new Refusal(
        'deadline-passed',
        `A result can be cancelled only until delivery begins, which was on ${timeLabel(start)}.`,
      );
    }
    return cancel(command, reason);
  });
}

const IS_CANCELLED: Condition = {
  statuses: ['cancelled'],
  rule: 'Only a cancelled auction can be run again',
};

/** A new auction with the same terms and offer, open at once. No bid carries over. */
export function rerunAuction(
  context: Context,
  user: User,
  auctionId: string,
  gate: string,
): Promise<StoredAuction> {
  return commandAuction(context, { user, auctionId, ...IS_CANCELLED }, async (command) => {
    const { transaction, auction, now } = command;
    const closesAt = Date.parse(gate);
    const contestMs = auction.contestUntil.getTime() - auction.resultsDueAt.getTime();
    const dates = {
      offerDueAt: closesAt,
      opensAt: now,
      closesAt,
      resultsDueAt: closesAt,
      contestUntil: closesAt + contestMs,
    };
    checkDates(dates, await findCutOff(transaction, auction), now);
    const run = auction.run + 1;
    const rerun: StoredAuction = {
      ...auction,
      ...storedDates(dates),
      id: idOf(auction.direction, auction.delivery, auction.product, run),
      run,
      state: 'published',
      reason: null,
      holdsAtGate: false,
      isOfferAlerted: false,
    };
    const { count } = await transaction.auction.createMany({ data: [rerun], skipDuplicates: true });
    if (count === 0)
      throw new Refusal('already-exists', `${auctionId} has already been run again, as ${rerun.id}.`);
    await audit(transaction, {
      at: now,
      by: user,
      action: 'auction.rerun',
      ...about(rerun),
      details: { replaces: auctionId },
    });
    await tellEveryone(
      transaction,
      { type: 'auction.published', auctionId: rerun.id },
      { type: 'auction.changed', auctionId },
    );
    await notifyParticipants(
      { ...command, auction: rerun },
      {
        kind: 'auction-rerun',
        headline: 'Run again',
        text: `Bidding is open until ${timeLabel(closesAt)}. Earlier bids are void: submit yours again.`,
      },
    );
    return rerun;
  });
}
