import type { Queries } from '../platform/database';
import type { AccountKey } from './account';

/** `null` until the office has set one. */
export async function vatPercentOf(queries: Queries, key: AccountKey): Promise<string | null> {
  const rate = await queries.vatRate.findFirst({ where: key, orderBy: { id: 'desc' } });
  return rate?.percent.toString() ?? null;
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
