import type { User } from '../../shared/api/accounts';
import type { Queries } from '../platform/database';

export interface AuditEntry {
  at: number;
  /** `null` for what the server does by itself. */
  by: User | null;
  /** A noun and what was done to it, such as `auction.postponed` or `api-key.revoked`. */
  action: `${string}.${string}`;
  /** What was acted on, as people know it: an auction's id, a company's name, a user's address. */
  subject: string;
  auctionId?: string;
  borderId?: string;
  /** The company that was acted on, where that is not the actor's own. */
  concernedId?: string;
  /** Never a bid, nor a figure that follows from one: the log outlives any seal. */
  details?: Record<string, string | number>;
}

/** Call it in the transaction of the command that it records. */
export async function audit(transaction: Queries, ...entries: AuditEntry[]): Promise<void> {
  await transaction.auditEntry.createMany({
    data: entries.map(({ at, by, details = {}, ...entry }) => ({
      ...entry,
      at: new Date(at),
      userId: by?.id,
      companyId: by?.company.id,
      details,
    })),
  });
}

/** The fields of an entry about an auction. */
export function about(auction: {
  id: string;
  borderId: string;
}): Pick<AuditEntry, 'subject' | 'auctionId' | 'borderId'> {
  return { subject: auction.id, auctionId: auction.id, borderId: auction.borderId };
}
