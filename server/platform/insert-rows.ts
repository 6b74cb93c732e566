import type { Queries } from './database';
import { Prisma } from './prisma-client/client';

export interface Rows {
  LadderVersion: Prisma.LadderVersionCreateManyInput & { arrival: number };
  Result: Prisma.ResultCreateManyInput;
  ResultPeriod: Prisma.ResultPeriodCreateManyInput & { price: string };
  Award: Prisma.AwardCreateManyInput & { ladderArrival: number; allocatedMw: number[]; amount: string };
}

/**
 * Inserts rows as one JSON parameter; no default applies. `createMany` inspects every value inside a JSON
 * column, which for a book of bids takes longer than clearing it, while submissions wait for the event loop.
 */
export async function insertRows<Table extends keyof Rows>(
  transaction: Queries,
  table: Table,
  rows: readonly Rows[Table][],
): Promise<void> {
  const name = Prisma.raw(`"${table}"`);
  await transaction.$executeRaw`
    INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, ${JSON.stringify(rows)}::json)`;
}
