import { lock } from '../platform/database/database';
import type { Statements } from '../platform/database/statements';

/**
 * A submission holds this lock shared while it reads the clock and stores its ladder, and closing holds it
 * exclusively. So a ladder is either committed before the auction closes, or it finds the gate shut.
 */
export function lockGate(
  transaction: Statements,
  mode: 'shared' | 'exclusive',
  auctionId: string,
): Promise<void> {
  return lock(transaction, mode, gateLock(auctionId));
}

export function gateLock(auctionId: string): string {
  return `gate ${auctionId}`;
}
