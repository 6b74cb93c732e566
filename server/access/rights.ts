import type { User } from '../../shared/api/accounts';
import { directionsOf } from '../../shared/rulebooks/border';
import type { Queries } from '../platform/database/database';
import { Refusal } from '../platform/http/problem';
import type { Prisma } from '../platform/prisma-client/client';
import { bordersOf } from './borders';
import { ownParticipant, requireOperator } from './roles';

/** The office whose borders' rights and nominations the user may read. */
export function requireLedgerReader({ role, company }: User): string {
  if (company.kind === 'office' && ['operator', 'auditor', 'finance'].includes(role)) return company.id;
  throw new Refusal('forbidden', "Only an office's operators, auditors and finance may read this.");
}

export type VisibleHoldings = { holderId: string } | { direction: { in: string[] } };

/** A participant sees its own rights and nominations, and an office all those on its borders. */
export async function visibleHoldings(queries: Queries, user: User): Promise<VisibleHoldings> {
  const holderId = ownParticipant(user);
  if (holderId) return { holderId };
  const borders = await queries.border.findMany({ where: bordersOf(requireLedgerReader(user)) });
  return { direction: { in: borders.flatMap(({ id }) => directionsOf(id)) } };
}

/** The price is owed to the office that held the auction, so it alone knows whether it has come. */
export function payableTo(user: User): Prisma.AuctionWhereInput {
  return { officeId: requireOperator(user) };
}
