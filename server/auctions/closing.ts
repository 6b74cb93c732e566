import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { ClosedLadder } from '../../shared/results/closed-book';
import { at as entryAt } from '../../shared/at';
import { auctionTitle } from '../../shared/auction/title';
import { counted } from '../../shared/wording';
import { about, audit } from '../audit/audit';
import { relatedGroups } from '../companies/companies';
import { checkCredit, type ClosingAuction, type CreditCheck } from '../cover/credit-check';
import { tellEveryone } from '../events/events';
import { biddersIn } from '../ladders/store';
import type { LadderVersion } from '../ladders/version';
import { notify } from '../notices/notify';
import { barredFrom } from '../participants/bidders';
import type { Queries } from '../platform/database/database';
import type { Closing } from '../platform/prisma-client/client';
import type { StoredAuction } from './auction';

async function liftSeal(
  transaction: Queries,
  { auction, barred, bidders, dropped, reserved }: ClosingAuction & CreditCheck & { bidders: string[] },
  at: number,
  by: User | null,
): Promise<void> {
  const auctionId = auction.id;
  const groups = [...(await relatedGroups(transaction, auction.officeId))].filter(([companyId]) =>
    bidders.includes(companyId),
  );
  await transaction.closing.create({
    data: {
      auctionId,
      closedAt: new Date(at),
      groups: Object.fromEntries(groups),
      barred: Object.fromEntries(barred),
      dropped,
      reserved,
    },
  });
  await transaction.auction.update({ where: { id: auctionId }, data: { state: 'closed' } });
  await audit(transaction, { at, by, action: 'auction.closed', ...about(auction) });
  await tellEveryone(transaction, { type: 'auction.closed', auctionId });
  for (const [companyId, reasons] of Object.entries(dropped)) {
    await notify(transaction, {
      to: [companyId],
      at,
      auctionId,
      kind: 'bids-dropped',
      title: `Over your credit limit: ${auctionTitle(auction)}`,
      text: `The gate has dropped ${counted(Object.keys(reasons).length, 'bid')} of yours, from the lowest price up. The result gives the figures for each.`,
    });
  }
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

/**
 * Lifts the seal for good, from auctions of one office that share a gate. Who is related, who is barred and what the
 * credit limit drops is fixed now, so the result is the book's. Call it with their gates' locks held exclusively.
 */
export async function closeAuctions(
  transaction: Queries,
  auctions: readonly StoredAuction[],
  now: number,
  by: User | null,
): Promise<void> {
  const closing = [];
  for (const auction of auctions) {
    const bidders = await biddersIn(transaction, auction.id);
    const barred = await barredFrom(transaction, auction, bidders, auction.closesAt.getTime());
    closing.push({ auction, bidders, barred });
  }
  const checks = await checkCredit(transaction, closing);
  for (const [index, each] of closing.entries())
    await liftSeal(transaction, { ...each, ...entryAt(checks, index) }, now, by);
}

export type LadderAtGate = LadderVersion & ClosedLadder;

const byCompanySchema = z.record(z.string(), z.string());
const droppedSchema = z.record(z.string(), byCompanySchema).default({});

/** The ladders with what the closing has fixed about their companies. */
export function atGate(
  closing: Pick<Closing, 'groups' | 'barred'> & Partial<Pick<Closing, 'dropped'>>,
  ladders: readonly LadderVersion[],
): LadderAtGate[] {
  const [groups, barred] = [byCompanySchema.parse(closing.groups), byCompanySchema.parse(closing.barred)];
  const dropped = droppedSchema.parse(closing.dropped);
  const marked = ({ companyId, bids }: LadderVersion): ClosedLadder['bids'] => {
    const reasons = dropped[companyId];
    return reasons ? bids.map((bid, index) => ({ ...bid, dropped: reasons[index] })) : bids;
  };
  return ladders.map((ladder) => ({
    ...ladder,
    bids: marked(ladder),
    group: groups[ladder.companyId] ?? null,
    barred: barred[ladder.companyId] ?? null,
  }));
}
