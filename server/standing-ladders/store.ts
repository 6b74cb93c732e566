import type { StandingEntry } from '../../shared/api/guards';
import { mayStillBid } from '../access/guards';
import { USER_FIELDS } from '../accounts/users';
import { readAuction } from '../auctions/auction';
import { lock, type Queries } from '../platform/database/database';
import type { Prisma } from '../platform/prisma-client/client';

export const TOPIC = 'standing-ladders';

export const WITH_ORIGIN = {
  source: true,
  setBy: { select: { ...USER_FIELDS, suspendedAt: true } },
} as const;

export type StandingLadderRow = Prisma.StandingLadderGetPayload<{ include: typeof WITH_ORIGIN }>;

/** Changing, ending and placing take turns, so nothing is placed once its end is acknowledged. Take it before a gate. */
export function lockStandingLadders(transaction: Queries, companyId: string): Promise<void> {
  return lock(transaction, 'exclusive', `standing ladders ${companyId}`);
}

export function toEntry(row: Omit<StandingLadderRow, 'bids'>): StandingEntry {
  const { id, direction, horizon, sourceId, bidCount, setBy } = row;
  const { delivery, terms, product } = readAuction(row.source);
  return {
    id,
    direction,
    horizon,
    product,
    sourceId,
    delivery,
    priceUnit: terms.priceUnit,
    bidCount,
    setBy: { id: setBy.id, name: setBy.name },
    setAt: row.setAt.toISOString(),
    isPaused: !mayStillBid(setBy),
  };
}
