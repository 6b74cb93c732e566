import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import type { Auction, AuctionPage, auctionQuerySchema } from '../../shared/api/auctions';
import { isLate } from '../../shared/auction/bid-rules';
import { oversees, visibleAuctions } from '../access/auctions';
import { ownParticipant } from '../access/roles';
import { onlineLadderCounts, ownLatestVersions } from '../ladders/store';
import { type Clock, clockSql } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { readCursor, toPage } from '../platform/paging';
import type { AuctionState, Prisma } from '../platform/prisma-client/client';
import type { Statements } from '../platform/database/statements';
import { readAuction, statusAt, type StoredAuction } from './auction';
import { currentHolds } from './hold';
import { auctionId as idOf } from './new-auction';

type AuctionQuery = z.output<typeof auctionQuerySchema>;

const PAST: AuctionState[] = ['cleared', 'cancelled'];

const cursorSchema = z.tuple([z.iso.datetime(), z.string().regex(/^[\w-]+$/)]);

const rerunOf = ({ direction, delivery, product, run }: StoredAuction): string =>
  idOf(direction, delivery, product, run + 1);

async function existingReruns(queries: Queries, auctions: readonly StoredAuction[]): Promise<Set<string>> {
  const ids = auctions.filter(({ state }) => state === 'cancelled').map(rerunOf);
  const found =
    ids.length > 0
      ? await queries.auction.findMany({ where: { id: { in: ids } }, select: { id: true } })
      : [];
  return new Set(found.map(({ id }) => id));
}

interface Facts {
  now: number;
  /** Their names, by id. */
  offices: Record<string, string> | null;
  /** The auctions with a contest that has no answer yet. */
  contested: string[];
  closed: string[];
}

/** One statement, since every pane asks again after each ladder that its company sends. */
async function factsAbout(
  statements: Statements,
  clock: Clock,
  auctions: readonly StoredAuction[],
): Promise<Facts> {
  const [ids, officeIds] = [auctions.map(({ id }) => id), auctions.map(({ officeId }) => officeId)];
  const [facts] = await statements.$queryRaw<[Facts]>`
    SELECT ${await clockSql(clock, statements)} AS now,
      (SELECT json_object_agg(id, name) FROM "Company" WHERE id = ANY(${officeIds}::uuid[])) AS offices,
      ARRAY(SELECT "auctionId" FROM "Contest" WHERE "auctionId" = ANY(${ids}::text[]) AND "answeredAt" IS NULL) AS contested,
      ARRAY(SELECT "auctionId" FROM "Closing" WHERE "auctionId" = ANY(${ids}::text[])) AS closed`;
  return facts;
}

/** The auctions as this user sees them. */
export async function presentAuctions(
  { databases: { general, prepared }, clock }: Context,
  user: User | undefined,
  auctions: readonly StoredAuction[],
): Promise<Auction[]> {
  const companyId = ownParticipant(user);
  const overseen = auctions.filter((auction) => oversees(user, auction)).map(({ id }) => id);
  const ids = auctions.map(({ id }) => id);
  const { now, offices, contested, closed } = await factsAbout(prepared.general, clock, auctions);
  const ownLadders = companyId ? await ownLatestVersions(prepared.general, companyId, ids) : undefined;
  // Were forms counted too, entering one would tell the operator whether that company had bid.
  const counts = overseen.length > 0 ? await onlineLadderCounts(general, overseen) : undefined;
  const reruns = await existingReruns(general, auctions);
  const holds = await currentHolds(general, auctions);
  return auctions.map((auction) => ({
    ...auction,
    office: offices?.[auction.officeId] ?? '',
    offerDueAt: auction.offerDueAt.toISOString(),
    opensAt: auction.opensAt.toISOString(),
    closesAt: auction.closesAt.toISOString(),
    resultsDueAt: auction.resultsDueAt.toISOString(),
    contestUntil: auction.contestUntil.toISOString(),
    isProvisional:
      auction.state === 'cleared' &&
      (!isLate(now, auction.contestUntil.getTime()) || contested.includes(auction.id)),
    rerunId: reruns.has(rerunOf(auction)) ? rerunOf(auction) : null,
    hasBook: closed.includes(auction.id),
    isOwn: auction.officeId === user?.company.id,
    status: statusAt(auction, now),
    hold: holds.get(auction.id) ?? null,
    ownLadder: ownLadders?.get(auction.id) ?? null,
    ladderCount: overseen.includes(auction.id) ? (counts?.get(auction.id) ?? 0) : null,
  }));
}

async function havingFilter(
  { databases }: Context,
  user: User | undefined,
  { having, phase }: AuctionQuery,
): Promise<Prisma.AuctionWhereInput> {
  if (having === undefined) return {};
  if (having === 'curve') return { state: 'cleared', terms: { path: ['publishesCurve'], equals: true } };
  const companyId = ownParticipant(user);
  if (!companyId) return { id: { in: [] } };
  // A ladder that was in force at the gate has an award, whether it won or not.
  if (phase === 'past') return { state: 'cleared', result: { awards: { some: { companyId } } } };
  const current = await databases.general.auction.findMany({
    where: { state: { notIn: PAST }, ladders: { some: { companyId } } },
    select: { id: true },
  });
  const ids = current.map(({ id }) => id);
  const latest = await ownLatestVersions(databases.general, companyId, ids);
  return { id: { in: ids.filter((id) => latest.get(id)?.bidCount) } };
}

function after([closesAt, id]: [string, string], isPast: boolean): Prisma.AuctionWhereInput {
  return { OR: [{ closesAt: isPast ? { lt: closesAt } : { gt: closesAt } }, { closesAt, id: { gt: id } }] };
}

export async function listAuctions(
  context: Context,
  user: User | undefined,
  query: AuctionQuery,
): Promise<AuctionPage> {
  const { direction, horizon, product, limit } = query;
  const isPast = query.phase === 'past';
  const cursor = readCursor(query.cursor, cursorSchema);
  const found = await context.databases.general.auction.findMany({
    where: {
      state: isPast ? { in: PAST } : { notIn: PAST },
      direction: direction?.trim().toUpperCase(),
      horizon,
      product,
      AND: [
        visibleAuctions(user),
        await havingFilter(context, user, query),
        cursor ? after(cursor, isPast) : {},
      ],
    },
    orderBy: [{ closesAt: isPast ? 'desc' : 'asc' }, { id: 'asc' }],
    take: limit + 1,
  });
  const { rows, nextCursor } = toPage(found, limit, ({ closesAt, id }) => [closesAt, id]);
  return { auctions: await presentAuctions(context, user, rows.map(readAuction)), nextCursor };
}
