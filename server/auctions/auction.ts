import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import { type AuctionStatus, maintenanceSchema } from '../../shared/api/auctions';
import { isLate } from '../../shared/auction/bid-rules';
import { PRODUCTS } from '../../shared/calendar/products';
import { termsSchema } from '../../shared/rulebooks/terms';
import { visibleAuctions } from '../access/auctions';
import type { Queries } from '../platform/database';
import { Refusal } from '../platform/http/problem';
import type { Auction as AuctionRow } from '../platform/prisma-client/client';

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

/** An auction that the user may not see is not found, like one that does not exist. */
export async function findAuction(
  queries: Queries,
  id: string,
  user: User | undefined,
): Promise<StoredAuction> {
  const row = await queries.auction.findFirst({ where: { id, ...visibleAuctions(user) } });
  if (!row) throw new Refusal('not-found', `There is no auction ${id.slice(0, 60)}. Check its id.`);
  return readAuction(row);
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
