// Who may see and do what. Every query for a ladder, an award or an event gets its company from here.
import type { User } from '../../shared/api/accounts';
import { Refusal } from '../platform/http/problem';
import type { Auction, Prisma } from '../platform/prisma-client/client';

type AuctionFacts = Pick<Auction, 'id' | 'officeId' | 'state'>;

function operatedOffice(user: User | undefined): string | undefined {
  return user?.role === 'operator' && user.company.kind === 'office' ? user.company.id : undefined;
}

/** The office for which the user may create auctions. */
export function requireOperator(user: User): string {
  const officeId = operatedOffice(user);
  if (officeId) return officeId;
  throw new Refusal('forbidden', 'Only an operator of an auction office may do this.');
}

export function requireOperatorOf(user: User, auction: AuctionFacts): void {
  if (requireOperator(user) === auction.officeId) return;
  throw new Refusal('forbidden', `${auction.id} belongs to another auction office.`);
}

/** Everyone sees an auction once it is published. A draft exists only for its office's operators. */
export function visibleAuctions(user: User | undefined): Prisma.AuctionWhereInput {
  const officeId = operatedOffice(user);
  return { OR: [{ state: { not: 'draft' } }, ...(officeId ? [{ officeId }] : [])] };
}

/** The only company whose ladders, receipts and awards the user may read: their own, if it is a participant. */
export function ownParticipant(user: User | undefined): string | undefined {
  return user?.company.kind === 'participant' ? user.company.id : undefined;
}

export function requireParticipant(user: User): string {
  const companyId = ownParticipant(user);
  if (companyId) return companyId;
  throw new Refusal(
    'forbidden',
    "An auction office has no bids of its own. Sign in as a participant's user.",
  );
}

/** The company for which the user may bid. Nobody bids for another. */
export function requireTrader(user: User): string {
  if (user.role === 'trader') return requireParticipant(user);
  throw new Refusal('forbidden', 'Only a trader may submit or withdraw a ladder.');
}

/** Whether the user may know how many companies have bid, and read the book once the gate is closed. */
export function oversees(user: User | undefined, auction: AuctionFacts): boolean {
  return user?.company.id === auction.officeId && (user.role === 'operator' || user.role === 'auditor');
}

/** The seal follows the stored state and not the clock: until it is closed, an auction may still take a bid. */
export function requireOpenBook(user: User, auction: AuctionFacts): void {
  if (!oversees(user, auction)) {
    throw new Refusal('forbidden', "Only the auction office's operators and auditors may read the bid book.");
  }
  if (auction.state !== 'closed' && auction.state !== 'cleared') {
    throw new Refusal('bids-sealed', `The bids in ${auction.id} are sealed until its gate has closed.`);
  }
}

/** An event is for everyone, or for one company alone. */
export function visibleEvents(user: User): Prisma.EventWhereInput {
  return { OR: [{ companyId: null }, { companyId: user.company.id }] };
}
