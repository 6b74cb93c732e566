import type { User } from '../../shared/api/accounts';
import type { NewAuction } from '../../shared/api/auctions';
import { isLate } from '../../shared/auction/bid-rules';
import { borderOf } from '../../shared/rulebooks/border';
import { requireOperatorOf } from '../access/auctions';
import { requireOperator } from '../access/roles';
import { about, audit } from '../audit/audit';
import { findBorder } from '../borders/border';
import { tellEveryone } from '../events/events';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';
import { findAuction, type StoredAuction } from './auction';
import { lockGate } from './gate';
import { draftAuction } from './new-auction';

export function createAuction(
  { databases, clock }: Context,
  user: User,
  input: NewAuction,
): Promise<StoredAuction> {
  requireOperator(user);
  return databases.general.$transaction(async (transaction) => {
    const now = await clock.now(transaction);
    const border = await findBorder(transaction, borderOf(input.direction.trim().toUpperCase()));
    const auction = draftAuction(input, border, now);
    requireOperatorOf(user, auction);
    const { count } = await transaction.auction.createMany({ data: [auction], skipDuplicates: true });
    if (count === 0) {
      throw new Refusal(
        'already-exists',
        `${auction.id} already exists. If it is a draft, discard it first.`,
      );
    }
    await audit(transaction, { at: now, by: user, action: 'auction.created', ...about(auction) });
    return auction;
  });
}

async function ownDraft(queries: Queries, user: User, id: string): Promise<StoredAuction> {
  const auction = await findAuction(queries, id, user);
  requireOperatorOf(user, auction);
  if (auction.state !== 'draft') throw new Refusal('wrong-status', `${id} is already published.`);
  return auction;
}

/** It is checked before the lock too, so that a request that must fail never makes a bid wait. */
async function lockDraft(transaction: Queries, user: User, id: string): Promise<StoredAuction> {
  requireOperator(user);
  await ownDraft(transaction, user, id);
  await lockGate(transaction, 'exclusive', id);
  return ownDraft(transaction, user, id);
}

export function publishAuction(
  { databases, clock }: Context,
  user: User,
  id: string,
): Promise<StoredAuction> {
  return databases.general.$transaction(async (transaction) => {
    const draft = await lockDraft(transaction, user, id);
    const now = await clock.now(transaction);
    if (isLate(now, draft.closesAt.getTime())) {
      throw new Refusal(
        'gate-closed',
        `The gate of ${id} has passed. Discard the draft and create it again.`,
      );
    }
    const change = { state: 'published', opensAt: new Date(Math.max(now, draft.opensAt.getTime())) } as const;
    await transaction.auction.update({ where: { id }, data: change });
    await audit(transaction, { at: now, by: user, action: 'auction.published', ...about(draft) });
    await tellEveryone(transaction, { type: 'auction.published', auctionId: id });
    return { ...draft, ...change };
  });
}

export async function discardAuction({ databases, clock }: Context, user: User, id: string): Promise<void> {
  await databases.general.$transaction(async (transaction) => {
    const draft = await lockDraft(transaction, user, id);
    await transaction.auction.delete({ where: { id } });
    const at = await clock.now(transaction);
    await audit(transaction, { at, by: user, action: 'auction.discarded', ...about(draft) });
  });
}
