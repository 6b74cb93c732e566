import { auctionTitle } from '../../shared/auction/title';
import { timeLabel } from '../../shared/calendar/market-time';
import { readRulebook } from '../../shared/rulebooks/catalogue';
import { indicativeOfferDeadline } from '../../shared/timetable/timetable';
import { about, audit } from '../audit/audit';
import { notify } from '../notices/notify';
import type { Context } from '../platform/context';
import { lock, type Queries } from '../platform/database/database';
import type { Prisma } from '../platform/prisma-client/client';
import { type Duty, transactionTask } from '../platform/sweeper';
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

const INDICATIVE_MISSED = 'indicative-offer.missed';

/** Once the final offer is due, its own alert says all. */
function withoutOffer(now: number): Prisma.AuctionWhereInput {
  return { state: 'published', offerStatus: 'none', offerDueAt: { gt: new Date(now) } };
}

/** The audit log remembers who has been told. */
async function alreadyAlerted(queries: Queries, ids: string[]): Promise<Set<string | null>> {
  const entries = await queries.auditEntry.findMany({
    where: { auctionId: { in: ids }, action: INDICATIVE_MISSED },
    select: { auctionId: true },
  });
  return new Set(entries.map(({ auctionId }) => auctionId));
}

async function alertToIndicative(transaction: Queries, id: string, due: number, at: number): Promise<void> {
  await lock(transaction, 'exclusive', `indicative offer ${id}`);
  const row = await transaction.auction.findFirst({ where: { id, ...withoutOffer(at) } });
  if (!row || (await alreadyAlerted(transaction, [id])).has(id)) return;
  const auction = readAuction(row);
  await audit(transaction, { at, by: null, action: INDICATIVE_MISSED, ...about(auction) });
  await notify(transaction, {
    to: [auction.officeId],
    at,
    auctionId: id,
    kind: 'indicative-offer-missing',
    title: `The indicative offer is missing: ${auctionTitle(auction)}`,
    text: `It was due on ${timeLabel(due)}. Publish it under Offers, or the final one, which is due on ${timeLabel(auction.offerDueAt.getTime())}.`,
  });
}

export function alertToMissingIndicativeOffers({ databases: { deadlines }, clock }: Context): Duty {
  return async () => {
    const now = await clock.now(deadlines);
    const auctions = await deadlines.auction.findMany({
      where: withoutOffer(now),
      select: { id: true, rulebook: true, direction: true, horizon: true, closesAt: true },
    });
    const missing = auctions.flatMap((auction) => {
      const due = indicativeOfferDeadline(
        readRulebook(auction.rulebook),
        auction,
        auction.closesAt.getTime(),
      );
      return due !== null && due <= now ? { id: auction.id, due } : [];
    });
    if (missing.length === 0) return [];
    const alerted = await alreadyAlerted(
      deadlines,
      missing.map(({ id }) => id),
    );
    return missing
      .filter(({ id }) => !alerted.has(id))
      .map(({ id, due }) =>
        transactionTask(deadlines, `alert to the indicative offer of ${id}`, (transaction) =>
          alertToIndicative(transaction, id, due, now),
        ),
      );
  };
}
