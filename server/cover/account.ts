import * as z from 'zod';
import {
  type Holdings,
  holdingsAfter,
  type Movement,
  MOVEMENT_KINDS,
} from '../../shared/participants/cover-ledger';
import { RATINGS } from '../../shared/participants/ratings';
import { money } from '../../shared/units/money';
import { lock, type Queries } from '../platform/database';
import type { CoverMovement, Prisma } from '../platform/prisma-client/client';

/** One company with one office. */
export interface AccountKey {
  companyId: string;
  officeId: string;
}

/** Submissions and bookings of one company take turns, on any number of servers. Take it after a ladder's locks. */
export function lockCover(transaction: Queries, companyId: string): Promise<void> {
  return lock(transaction, 'exclusive', `cover ${companyId}`);
}

const kindSchema = z.enum(MOVEMENT_KINDS);
const guaranteeSchema = z.object({
  id: z.string(),
  bank: z.string(),
  rating: z.enum(RATINGS),
  expiresOn: z.string(),
});

export function readMovement(row: CoverMovement): Movement {
  return {
    kind: kindSchema.parse(row.kind),
    at: row.at.getTime(),
    amount: money(row.amount.toFixed(2)),
    reference: row.reference,
    guarantee: row.guaranteeId === null ? null : guaranteeSchema.parse({ ...row, id: row.guaranteeId }),
  };
}

/** Each account's in the order in which they were booked. */
export function movementsOf(
  queries: Queries,
  where: Prisma.CoverMovementWhereInput,
): Promise<CoverMovement[]> {
  return queries.coverMovement.findMany({ where, orderBy: { number: 'asc' } });
}

export interface Account {
  movements: Movement[];
  held: Holdings;
}

export async function loadAccount(queries: Queries, key: AccountKey): Promise<Account> {
  const movements = (await movementsOf(queries, key)).map(readMovement);
  return { movements, held: holdingsAfter(movements) };
}
