import type { Queries } from '../platform/database/database';
import { Prisma } from '../platform/prisma-client/client';
import { type AccountKey, OF_ACCOUNT, readAccount } from './account';

/** The `account`'s rate, or `null` until the office has set one. */
export const VAT_PERCENT: Prisma.Sql = Prisma.sql`(
  SELECT trim_scale(percent)::text FROM "VatRate" WHERE ${OF_ACCOUNT} ORDER BY id DESC LIMIT 1)`;

export async function vatPercentOf(queries: Queries, key: AccountKey): Promise<string | null> {
  return (await readAccount<{ vat: string | null }>(queries, key, Prisma.sql`${VAT_PERCENT} AS vat`)).vat;
}

/** What was won before keeps the rate of its gate. */
export async function setVatRate(
  transaction: Queries,
  key: AccountKey,
  percent: string,
  now: number,
): Promise<void> {
  await transaction.vatRate.create({ data: { ...key, percent, since: new Date(now) } });
}
