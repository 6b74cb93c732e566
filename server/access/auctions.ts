import type { User } from '../../shared/api/accounts';
import { Refusal } from '../platform/http/problem';
import type { Auction, Closing, Prisma } from '../platform/prisma-client/client';
import { operatedOffice, ownParticipant, requireOperator } from './roles';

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

/** The same for an auction that has been read. */
export function maySeeAuction(
  user: User | undefined,
  { state, officeId }: Pick<Auction, 'state' | 'officeId'>,
): boolean {
  return state !== 'draft' || officeId === operatedOffice(user);
}

/** Whether the user may know how many companies have bid, and read the book once the gate is closed. */
export function oversees(user: User | undefined, auction: AuctionFacts): boolean {
  return user?.company.id === auction.officeId && (user.role === 'operator' || user.role === 'auditor');
}

/** Only a stored closing lifts the seal. A held auction has none, and one cancelled before its gate never will. */
export function requireOpenBook(user: User, auction: AuctionFacts, closing: Closing | null): Closing {
  requireOverseer(user, auction);
  if (closing) return closing;
  throw new Refusal(
    'bids-sealed',
    `The bids in ${auction.id} are sealed, since its gate has not been closed.`,
  );
}

export function requireOverseer(user: User, auction: AuctionFacts): void {
  if (oversees(user, auction)) return;
  throw new Refusal(
    'forbidden',
    `Only the operators and auditors of the office that holds ${auction.id} may see this.`,
  );
}

/** The office sees every contest of its result, and a participant its own. */
export function visibleContests(user: User, auction: AuctionFacts): Prisma.ContestWhereInput {
  const companyId = ownParticipant(user);
  if (!companyId) requireOverseer(user, auction);
  return { auctionId: auction.id, companyId };
}
