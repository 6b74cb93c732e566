import type { User } from '../../shared/api/accounts';
import type { AuctionStatus } from '../../shared/api/auctions';
import { timeLabel } from '../../shared/calendar/market-time';
import { requireOperatorOf } from '../access/auctions';
import { requireOperator } from '../access/roles';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import { findAuction, statusAt, type StoredAuction } from './auction';
import { lockGate } from './gate';

/** What a change to an auction works with. */
export interface Deed {
  transaction: Queries;
  auction: StoredAuction;
  /** `null` for what the server does by itself. */
  user: User | null;
  now: number;
}

/** An operator's deed. */
export interface Command extends Deed {
  user: User;
}

/** The states in which a command is possible, and the rule that says so. */
export interface Condition {
  statuses: readonly AuctionStatus[];
  rule: string;
}

function statusSentence(auction: StoredAuction, status: AuctionStatus): string {
  const gate = timeLabel(auction.closesAt.getTime(), 'second');
  const texts: Record<AuctionStatus, string> = {
    draft: 'is a draft',
    announced: `is published, with its gate on ${gate}`,
    open: `is open until ${gate}`,
    held: `has been held since its gate on ${gate}`,
    closed: `closed on ${gate}`,
    cleared: `closed on ${gate}, and its result is published`,
    cancelled: 'is cancelled',
  };
  return `${auction.id} ${texts[status]}.`;
}

export function requireStatus(auction: StoredAuction, now: number, { statuses, rule }: Condition): void {
  const status = statusAt(auction, now);
  if (statuses.includes(status)) return;
  throw new Refusal(
    status === 'cancelled' ? 'auction-cancelled' : 'wrong-status',
    `${statusSentence(auction, status)} ${rule}.`,
  );
}

/** Runs an operator's command in one transaction, while no bid, gate or clearing can change the auction. */
export function commandAuction<Reply>(
  { databases, clock }: Context,
  { user, auctionId, ...condition }: Condition & { user: User; auctionId: string },
  run: (command: Command) => Promise<Reply>,
): Promise<Reply> {
  requireOperator(user);
  return databases.general.$transaction(async (transaction) => {
    async function check(): Promise<Command> {
      const auction = await findAuction(transaction, auctionId, user);
      requireOperatorOf(user, auction);
      const now = await clock.now(transaction);
      requireStatus(auction, now, condition);
      return { transaction, auction, user, now };
    }
    // Before the lock too, so that a request that must fail never makes a bid wait.
    await check();
    await lockGate(transaction, 'exclusive', auctionId);
    await transaction.$executeRaw`SELECT FROM "Auction" WHERE id = ${auctionId} FOR NO KEY UPDATE`;
    return run(await check());
  });
}
