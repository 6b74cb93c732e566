import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import { type AuctionStatus, maintenanceSchema } from '../../shared/api/auctions';
import { isLate } from '../../shared/auction/bid-rules';
import { PRODUCTS } from '../../shared/calendar/products';
import { termsSchema } from '../../shared/rulebooks/terms';
import { maySeeAuction } from '../access/auctions';
import { Refusal } from '../platform/http/problem';
import { type Auction as AuctionRow, Prisma } from '../platform/prisma-client/client';
import { type AsJson, jsonReader, type Statements } from '../platform/database/statements';

const storedSchema = z.object({
  terms: termsSchema,
  product: z.enum(PRODUCTS),
  maintenance: z.array(maintenanceSchema),
});

/** A row whose loosely typed columns have been read. */
export type StoredAuction = Omit<AuctionRow, keyof typeof storedSchema.shape> & z.infer<typeof storedSchema>;

export function readAuction(row: AuctionRow): StoredAuction {
  return { ...row, ...storedSchema.parse(row) };
}

export type AuctionJson = AsJson<AuctionRow>;

export function auctionJson(id: string): Prisma.Sql {
  return Prisma.sql`(SELECT to_json(auction) FROM "Auction" auction WHERE id = ${id})`;
}

const rowOf = jsonReader<AuctionRow>({
  offerDueAt: true,
  opensAt: true,
  closesAt: true,
  resultsDueAt: true,
  contestUntil: true,
});

export function readAuctionJson(json: AuctionJson): StoredAuction {
  return readAuction(rowOf(json));
}

/** An auction that the user may not see is not found, like one that does not exist. */
export function requireVisible(json: AuctionJson | null, id: string, user: User | undefined): StoredAuction {
  if (json && maySeeAuction(user, json)) return readAuctionJson(json);
  throw new Refusal('not-found', `There is no auction ${id.slice(0, 60)}. Check its id.`);
}

export async function findAuction(
  statements: Statements,
  id: string,
  user: User | undefined,
): Promise<StoredAuction> {
  const [{ auction }] = await statements.$queryRaw<[{ auction: AuctionJson | null }]>`
    SELECT ${auctionJson(id)} AS auction`;
  return requireVisible(auction, id, user);
}

/** Whether it is bound to stay sealed at its gate: the office asked, or there is no final offer to clear. */
function waitsAtGate({ holdsAtGate, offerStatus }: StoredAuction): boolean {
  return holdsAtGate || offerStatus !== 'final';
}

/** The gate is shut from its instant on, even in the moment before the sweeper has closed it. */
export function statusAt(auction: StoredAuction, now: number): AuctionStatus {
  const { state, opensAt, closesAt } = auction;
  if (state !== 'published') return state;
  if (isLate(now, closesAt.getTime())) return waitsAtGate(auction) ? 'held' : 'closed';
  return now < opensAt.getTime() ? 'announced' : 'open';
}
