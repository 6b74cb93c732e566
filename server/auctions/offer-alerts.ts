import { auctionTitle } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { about, audit } from '../audit/audit';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import type { Prisma } from '../platform/prisma-client/client';
import type { Duty } from '../platform/sweeper';
import { readAuction } from './auction';

function overdue(now: number): Prisma.AuctionWhereInput {
  return {
    state: 'published',
    offerStatus: { not: 'final' },
    isOfferAlerted: false,
    offerDueAt: { lte: new Date(now) },
  };
}

async function alert({ databases, clock }: Context, id: string): Promise<void> {
  await databases.deadlines.$transaction(async (transaction) => {
    const at = await clock.now(transaction);
    const [row] = await transaction.auction.updateManyAndReturn({
      where: { id, ...overdue(at) },
      data: { isOfferAlerted: true },
    });
    if (!row) return;
    const auction = readAuction(row);
    const [due, gate] = [timeLabel(auction.offerDueAt.getTime()), timeLabel(auction.closesAt.getTime())];
    await audit(transaction, { at, by: null, action: 'offer.missed', ...about(auction) });
    await notify(transaction, {
      to: [auction.officeId],
      at,
      auctionId: id,
      kind: 'offer-missing',
      title: `The offer is missing: ${auctionTitle(auction)}`,
      text: `Its final offer was due on ${due}. Publish it under Offers. Without it, the auction is held at its gate on ${gate}.`,
    });
  });
}

export function alertToMissingOffers(context: Context): Duty {
  const { deadlines } = context.databases;
  return async () => {
    const due = await deadlines.auction.findMany({
      where: overdue(await context.clock.now(deadlines)),
      select: { id: true },
    });
    return due.map(({ id }) => ({ name: `alert to ${id}`, run: () => alert(context, id) }));
  };
}
