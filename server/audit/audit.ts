import type { User } from '../../shared/api/accounts';
import type { Queries } from '../platform/database';

export type AuditAction =
  | 'company.created'
  | 'user.created'
  | 'session.started'
  | 'session.ended'
  | 'auction.created'
  | 'auction.discarded'
  | 'auction.published'
  | 'auction.closed'
  | 'auction.cleared'
  | 'ladder.submitted'
  | 'ladder.withdrawn'
  | 'demo.auction-generated'
  | 'demo.clock-moved';

export interface AuditEntry {
  at: number;
  /** `null` for what the server does by itself. */
  by: User | null;
  action: AuditAction;
  /** The id of what was acted on. */
  subject: string;
  /** Never a bid, nor a figure that follows from one: the log outlives any seal. */
  details?: Record<string, string | number>;
}

/** Call it in the transaction of the command that it records. */
export async function audit(transaction: Queries, ...entries: AuditEntry[]): Promise<void> {
  await transaction.auditEntry.createMany({
    data: entries.map(({ at, by, action, subject, details = {} }) => ({
      at: new Date(at),
      userId: by?.id,
      companyId: by?.company.id,
      action,
      subject,
      details,
    })),
  });
}
