import type { User } from '../../shared/api/accounts';
import { Refusal } from '../platform/http/problem';
import type { Auction, Closing, Prisma } from '../platform/prisma-client/client';
import { operatedOffice, requireOperator } from './roles';

type AuctionFacts = Pick<Auction, 'id' | 'officeId'>;

export function requireOperatorOf(user: User, auction: AuctionFacts): void {
  if (requireOperator(user) === auction.officeId) return;
  throw new Refusal('forbidden', `Another auction office holds ${auction.id}.`);
}

/** Everyone sees an auction once it is published. A draft exists only for its office's operators. */
export function visibleAuctions(user: User | undefined): Prisma.AuctionWhereInput {
  const officeId = operatedOffice(user);
  return { OR: [{ state: { not: 'draft' } }, ...(officeId ? [{ officeId }] : [])] };
}

/** Whether the user may know how many companies have bid, and read the book once the gate is closed. */
export function oversees(user: User | undefined, auction: AuctionFacts): boolean {
  return user?.company.id === auction.officeId && (user.role === 'operator' || user.role === 'auditor');
}

/** Only a stored closing lifts the seal. A held auction has none, and one cancelled before its gate never will. */
export function requireOpenBook(user: User, auction: AuctionFacts, closing: Closing | null): Closing {
  if (!oversees(user, auction)) {
    throw new Refusal('forbidden', "Only the auction office's operators and auditors may read the bid book.");
  }
  if (closing) return closing;
  throw new Refusal(
    'bids-sealed',
    `The bids in ${auction.id} are sealed, since its gate has not been closed.`,
  );
}
