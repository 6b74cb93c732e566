import type { User } from '../../shared/api/accounts';
import type { NewAuction } from '../../shared/api/auctions';
import { isLate } from '../../shared/auction/bid-rules';
import { borderOf } from '../../shared/rulebooks/border';
import { requireOperatorOf } from '../access/auctions';
import { requireOperator } from '../access/roles';
import { about, audit } from '../audit/audit';
import { findBorder } from '../borders/border';
import { findSetTimes } from '../nominations/rules';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import type { StoredAuction } from './auction';
import { changeAuction } from './changes';
import { commandAuction, type Condition } from './command';
import { draftAuction } from './new-auction';
import { announceOffer } from './offer';

export function createAuction(
  { databases, clock }: Context,
  user: User,
  input: NewAuction,
): Promise<StoredAuction> {
  requireOperator(user);
  return databases.general.$transaction(async (transaction) => {
    const now = await clock.now(transaction);
    const border = await findBorder(transaction, borderOf(input.direction.trim().toUpperCase()));
    const auction = draftAuction(input, border, now, await findSetTimes(transaction, border));
    requireOperatorOf(user, auction);
    const { count } = await transaction.auction.createMany({ data: [auction], skipDuplicates: true });
    if (count === 0) {
      throw new Refusal(
        'already-exists',
        `${auction.id} already exists. If it is a draft, discard it first; if it is cancelled, run it again.`,
      );
    }
    await audit(transaction, { at: now, by: user, action: 'auction.created', ...about(auction) });
    return auction;
  });
}

const IS_DRAFT: Condition = { statuses: ['draft'], rule: 'Only a draft can be published or discarded' };

export function publishAuction(context: Context, user: User, auctionId: string): Promise<StoredAuction> {
  return commandAuction(context, { user, auctionId, ...IS_DRAFT }, async (command) => {
    const { auction, now } = command;
    if (isLate(now, auction.closesAt.getTime())) {
      throw new Refusal(
        'gate-closed',
        `The gate of ${auctionId} has passed. Discard the draft and create it again.`,
      );
    }
    const published = await changeAuction(command, {
      data: { state: 'published', opensAt: new Date(Math.max(now, auction.opensAt.getTime())) },
      action: 'auction.published',
      event: 'auction.published',
    });
    if (published.offerStatus !== 'none') await announceOffer({ ...command, auction: published });
    return published;
  });
}

export function discardAuction(context: Context, user: User, auctionId: string): Promise<void> {
  return commandAuction(context, { user, auctionId, ...IS_DRAFT }, async ({ transaction, auction, now }) => {
    await transaction.auction.delete({ where: { id: auctionId } });
    await audit(transaction, { at: now, by: user, action: 'auction.discarded', ...about(auction) });
  });
}
