import { randomUUID } from 'node:crypto';
import type { User } from '../../shared/api/accounts';
import type { Queries } from '../platform/database/database';
import type { Prisma } from '../platform/prisma-client/client';
import { insertion } from '../platform/database/statements';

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

function rowOf({ at, by, details = {}, ...entry }: AuditEntry): Prisma.AuditEntryCreateManyInput {
  return { ...entry, at: new Date(at), userId: by?.id, companyId: by?.company.id, details };
}

/** Call it in the transaction of the command that it records. */
export async function audit(transaction: Queries, ...entries: AuditEntry[]): Promise<void> {
  await transaction.auditEntry.createMany({ data: entries.map(rowOf) });
}

/** The same, as a part of the statement that it records. */
export function auditing(entry: AuditEntry): Prisma.Sql {
  return insertion('AuditEntry', { ...rowOf(entry), publicId: randomUUID() });
}

/** The fields of an entry about an auction. */
export function about(auction: {
  id: string;
  borderId: string;
}): Pick<AuditEntry, 'subject' | 'auctionId' | 'borderId'> {
  return { subject: auction.id, auctionId: auction.id, borderId: auction.borderId };
}
