import type { User } from '../../shared/api/accounts';
import { requireOfficeFinance } from '../access/finance';
import { type Books, lockBooks } from './journal';
import type { Context } from '../platform/context';

/** An office's books, and who is working on them: `null` for the server itself. */
export interface Bookkeeping extends Books {
  by: User | null;
}

/** One command of an office's finance user, in one transaction under the lock on its books. */
export function keepBooks<Result>(
  { databases, clock }: Context,
  user: User,
  work: (books: Bookkeeping) => Promise<Result>,
): Promise<Result> {
  const officeId = requireOfficeFinance(user);
  return databases.general.$transaction(async (transaction) => {
    await lockBooks(transaction, officeId);
    return work({ transaction, officeId, now: await clock.now(transaction), by: user });
  });
}
