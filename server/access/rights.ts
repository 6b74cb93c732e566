import type { User } from '../../shared/api/accounts';
import { directionsOf } from '../../shared/rulebooks/border';
import type { Queries } from '../platform/database/database';
import type { Prisma } from '../platform/prisma-client/client';
import { bordersOf } from './borders';
import { ownParticipant, requireOfficeReader, requireOperator } from './roles';

export type VisibleHoldings = { holderId: string } | { direction: { in: string[] } };

/** A participant sees its own rights and nominations, and an office all those on its borders. */
export async function visibleHoldings(queries: Queries, user: User): Promise<VisibleHoldings> {
  const holderId = ownParticipant(user);
  if (holderId) return { holderId };
  const borders = await queries.border.findMany({ where: bordersOf(requireOfficeReader(user)) });
  return { direction: { in: borders.flatMap(({ id }) => directionsOf(id)) } };
}

/** The price is owed to the office that held the auction, so it alone knows whether it has come. */
export function payableTo(user: User): Prisma.AuctionWhereInput {
  return { officeId: requireOperator(user) };
}
