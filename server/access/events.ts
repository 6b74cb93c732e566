import type { User } from '../../shared/api/accounts';
import type { Prisma } from '../platform/prisma-client/client';

/** An event is for everyone, or for one company alone. */
export function visibleEvents(user: User): Prisma.EventWhereInput {
  return { OR: [{ companyId: null }, { companyId: user.company.id }] };
}

/** The same for an event that has been read. */
export function maySeeEvent(companyId: string, audience: string | null): boolean {
  return audience === null || audience === companyId;
}
