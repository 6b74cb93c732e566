import type { Queries } from './database';
import { Prisma } from '../prisma-client/client';

/** A long JSON value, written out at once. As bytes it takes less memory than as objects, and none of the heap's. */
export class JsonText {
  readonly bytes: Buffer;

  constructor(value: unknown) {
    this.bytes = Buffer.from(JSON.stringify(value));
  }
}

function rowText(row: object): string {
  const fields = Object.entries(row).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return `"${key}":${value instanceof JsonText ? value.bytes.toString() : JSON.stringify(value)}`;
  });
  return `{${fields.join()}}`;
}

export interface Rows {
  LadderVersion: Prisma.LadderVersionCreateManyInput & { arrival: number };
  Event: Prisma.EventCreateManyInput & { id: string };
  Notice: Prisma.NoticeCreateManyInput & { id: string };
  Right: Prisma.RightCreateManyInput & { id: string; isSecured: boolean; awaitsInvoice: boolean };
  Result: Omit<Prisma.ResultCreateManyInput, 'curve'> & { curve?: JsonText };
  ResultPeriod: Prisma.ResultPeriodCreateManyInput & { price: string };
  Award: Omit<Prisma.AwardCreateManyInput, 'bids'> & {
    bids: JsonText;
    ladderArrival: number;
    allocatedMw: number[];
    amount: string;
  };
}

// A parameter is copied several times on its way, so the awards of a long book must not go as one.
const BATCH_LENGTH = 1_000_000;

/**
 * Inserts rows as JSON. A default of the database applies only to a column that no row names, and none of Prisma's
 * does. `createMany` compiles its statement anew each time and inspects every value inside a JSON column, which
 * for a book of bids takes longer than clearing it, while submissions wait for the event loop.
 */
export async function insertRows<Table extends keyof Rows>(
  transaction: Queries,
  table: Table,
  rows: readonly Rows[Table][],
): Promise<void> {
  const name = Prisma.raw(`"${table}"`);
  const columns = Prisma.raw(`"${[...new Set(rows.flatMap(Object.keys))].join('", "')}"`);
  let texts: string[] = [];
  let length = 0;
  for (const [index, row] of rows.entries()) {
    const text = rowText(row);
    texts.push(text);
    length += text.length;
    if (length < BATCH_LENGTH && index < rows.length - 1) continue;
    await transaction.$executeRaw`
      INSERT INTO ${name} (${columns})
      SELECT ${columns} FROM json_populate_recordset(NULL::${name}, ${`[${texts.join()}]`}::json)`;
    [texts, length] = [[], 0];
  }
}
