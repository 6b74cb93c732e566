import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { ClosedLadder } from '../../shared/api/book';
import { auctionTitle } from '../../shared/auction/title';
import { about, audit } from '../audit/audit';
import { relatedGroups } from '../companies/companies';
import { tellEveryone } from '../events/events';
import { biddersIn } from '../ladders/store';
import type { LadderVersion } from '../ladders/version';
import { notify } from '../notices/notify';
import { barredFrom } from '../participants/standing';
import type { Queries } from '../platform/database';
import type { Closing } from '../platform/prisma-client/client';
import type { StoredAuction } from './auction';

/** Call both with the gate's lock held exclusively. */
export async function holdAuction(transaction: Queries, auction: StoredAuction, at: number): Promise<void> {
  const auctionId = auction.id;
  await transaction.auction.update({ where: { id: auctionId }, data: { state: 'held' } });
  await audit(transaction, { at, by: null, action: 'auction.held', ...about(auction) });
  await tellEveryone(transaction, { type: 'auction.changed', auctionId });
  await notify(transaction, {
    to: [auction.officeId],
    at,
    auctionId,
    kind: 'auction-held',
    title: `Held at its gate: ${auctionTitle(auction)}`,
    text:
      auction.offerStatus === 'final'
        ? 'Its bids stay sealed. Close it once all forms are entered, or extend it.'
        : 'It has no final offer, so its bids stay sealed. Publish the offer, then close or extend it; or cancel it.',
  });
}

/** Lifts the seal for good. Who is related and who is barred is fixed now, so the result is the book's. */
export async function closeAuction(
  transaction: Queries,
  auction: StoredAuction,
  at: number,
  by: User | null,
): Promise<void> {
  const auctionId = auction.id;
  const bidders = await biddersIn(transaction, auctionId);
  const groups = [...(await relatedGroups(transaction, auction.officeId))].filter(([companyId]) =>
    bidders.includes(companyId),
  );
  const barred = await barredFrom(transaction, auction, bidders, auction.closesAt.getTime());
  await transaction.closing.create({
    data: {
      auctionId,
      closedAt: new Date(at),
      groups: Object.fromEntries(groups),
      barred: Object.fromEntries(barred),
    },
  });
  await transaction.auction.update({ where: { id: auctionId }, data: { state: 'closed' } });
  await audit(transaction, { at, by, action: 'auction.closed', ...about(auction) });
  await tellEveryone(transaction, { type: 'auction.closed', auctionId });
  if (!auction.needsApproval) return;
  await notify(transaction, {
    to: [auction.officeId],
    at,
    auctionId,
    kind: 'approval-needed',
    title: `Waiting for approval: ${auctionTitle(auction)}`,
    text: 'The gate has closed. Review the bid book, then publish the result or cancel the auction.',
  });
}

export type LadderAtGate = LadderVersion & ClosedLadder;

const byCompanySchema = z.record(z.string(), z.string());

/** The ladders with what the closing has fixed about their companies. */
export function atGate(
  closing: Pick<Closing, 'groups' | 'barred'>,
  ladders: readonly LadderVersion[],
): LadderAtGate[] {
  const [groups, barred] = [byCompanySchema.parse(closing.groups), byCompanySchema.parse(closing.barred)];
  return ladders.map((ladder) => ({
    ...ladder,
    group: groups[ladder.companyId] ?? null,
    barred: barred[ladder.companyId] ?? null,
  }));
}
