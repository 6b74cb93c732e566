import type { Queries } from '../platform/database/database';

/** By series, the last number that an office has given out, whether its invoice is stored or was lost in a restore. */
export async function lastSequences(queries: Queries, officeId: string): Promise<Map<string, number>> {
  const rows = await queries.$queryRaw<{ series: string; last: number }[]>`
    SELECT series, max(sequence) AS last FROM (
      SELECT series, sequence FROM "Invoice" WHERE "officeId" = ${officeId}::uuid
      UNION ALL
      SELECT series, "lastSequence" FROM "InvoiceGap" WHERE "officeId" = ${officeId}::uuid
    ) used GROUP BY series`;
  return new Map(rows.map(({ series, last }) => [series, last]));
}
