import type { User } from '../../shared/api/accounts';
import { Refusal } from '../platform/http/problem';
import type { Border, Prisma } from '../platform/prisma-client/client';
import { requireOperator } from './roles';

/** The borders of which this office is one of the two TSOs. */
export function bordersOf(officeId: string): Prisma.BorderWhereInput {
  return { OR: [{ officeId }, { partnerId: officeId }] };
}

/** An operator acts only for the borders of their own TSO. It returns that office. */
export function requireOperatorOn(user: User, border: Border): string {
  const officeId = requireOperator(user);
  if (officeId === border.officeId || officeId === border.partnerId) return officeId;
  throw new Refusal('forbidden', `${border.id} is not a border of ${user.company.name}.`);
}
