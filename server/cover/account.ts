import * as z from 'zod';
import { at } from '../../shared/at';
import {
  type Holdings,
  holdingsAfter,
  type Movement,
  MOVEMENT_KINDS,
  SUMMABLE_KINDS,
} from '../../shared/participants/cover-ledger';
import { RATINGS } from '../../shared/participants/ratings';
import { money } from '../../shared/units/money';
import { lock, lockAll, type Queries } from '../platform/database/database';
import { type CoverMovement, Prisma } from '../platform/prisma-client/client';
import { literals, type Statements } from '../platform/database/statements';

/** One company with one office. */
export interface AccountKey {
  companyId: string;
  officeId: string;
}

const coverLock = (companyId: string): string => `cover ${companyId}`;

/** Submissions and bookings of one company take turns, on any number of servers. Take it after a ladder's locks. */
export function lockCover(transaction: Statements, companyId: string): Promise<void> {
  return lock(transaction, 'exclusive', coverLock(companyId));
}

/** In one statement, and always in the same order. */
export function lockCovers(transaction: Statements, companyIds: readonly string[]): Promise<void> {
  return lockAll(transaction, companyIds.toSorted().map(coverLock));
}

const kindSchema = z.enum(MOVEMENT_KINDS);
const guaranteeSchema = z.object({
  id: z.string(),
  bank: z.string(),
  rating: z.enum(RATINGS),
  expiresOn: z.string(),
});

export type MovementJson = Pick<
  CoverMovement,
  'kind' | 'reference' | 'guaranteeId' | 'bank' | 'rating' | 'expiresOn'
> &
  Record<'at' | 'amount', string>;

export function readMovement(row: CoverMovement | MovementJson): Movement {
  return {
    kind: kindSchema.parse(row.kind),
    at: new Date(row.at).getTime(),
    amount: money(row.amount.toString()),
    reference: row.reference,
    guarantee: row.guaranteeId === null ? null : guaranteeSchema.parse({ ...row, id: row.guaranteeId }),
  };
}

/**
 * One row for each of these companies, in one statement and so of one instant. The columns find the company and the
 * office in `account`.
 */
export function readAccounts<Row>(
  statements: Statements,
  officeId: string,
  companyIds: readonly string[],
  columns: Prisma.Sql,
): Promise<(Row & { companyId: string })[]> {
  // PostgreSQL keeps its plan for one company, but plans afresh for each list.
  const companies =
    companyIds.length === 1 ? Prisma.sql`${companyIds[0]}::uuid` : Prisma.sql`unnest(${companyIds}::uuid[])`;
  return statements.$queryRaw`
    SELECT account."companyId", ${columns} FROM (SELECT ${companies} AS "companyId", ${officeId}::uuid AS "officeId") account`;
}

export async function readAccount<Row>(
  statements: Statements,
  key: AccountKey,
  columns: Prisma.Sql,
): Promise<Row> {
  return at(await readAccounts<Row>(statements, key.officeId, [key.companyId], columns), 0);
}

export const OF_ACCOUNT: Prisma.Sql = Prisma.sql`"companyId" = account."companyId" AND "officeId" = account."officeId"`;

const IS_SUMMABLE = Prisma.sql`kind = ANY(${literals(SUMMABLE_KINDS)})`;

/**
 * Movements that leave the `account` holding what its own do, both now and at this instant. Each win adds a settlement,
 * so these come as sums.
 */
export function movementsJson(instant: number): Prisma.Sql {
  return Prisma.sql`(SELECT coalesce(json_agg(movement ORDER BY number), '[]') FROM (
    SELECT number, kind, at, amount::text, reference, "guaranteeId", bank, rating, "expiresOn"
    FROM "CoverMovement" WHERE ${OF_ACCOUNT} AND NOT ${IS_SUMMABLE}
    UNION ALL
    SELECT max(number), kind, max(at), sum(amount)::text, '', NULL, NULL, NULL, NULL
    FROM "CoverMovement" WHERE ${OF_ACCOUNT} AND ${IS_SUMMABLE} GROUP BY kind, at <= ${new Date(instant)}
  ) movement)`;
}

/** By company, what had happened to its guarantees by this instant. */
export async function guaranteeMovements(
  statements: Statements,
  officeId: string,
  companyIds: readonly string[],
  instant: number,
): Promise<Map<string, Movement[]>> {
  const columns = Prisma.sql`${movementsJson(instant)} AS movements`;
  const rows = await readAccounts<{ movements: MovementJson[] }>(statements, officeId, companyIds, columns);
  const counts = (movement: Movement): boolean => movement.guarantee !== null && movement.at <= instant;
  return new Map(
    rows.map(({ companyId, movements }) => [companyId, movements.map(readMovement).filter(counts)]),
  );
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
