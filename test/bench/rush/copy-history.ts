import { connect } from '../../support/database';

/** All that a past auction leaves behind, each with the rows of it that are copied. */
const HISTORY = {
  Auction: `state = 'cleared'`,
  Closing: 'true',
  LadderVersion: 'true',
  Result: 'true',
  ResultPeriod: 'true',
  Award: 'true',
  Right: 'true',
  RightMovement: 'true',
  Invoice: 'true',
  BilledItem: 'true',
  JournalEntry: 'true',
  JournalLine: 'true',
  CoverMovement: `kind LIKE 'settled-%'`,
  Notice: 'true',
  AuditEntry: 'true',
  Event: 'true',
};
export const HISTORY_TABLES = Object.keys(HISTORY);

const KEYS = ['id', 'publicId', 'auctionId', 'rightId', 'invoiceId', 'entryId', 'causeId', 'key', 'series'];
const NUMBERS = ['arrival', 'ladderArrival', 'rank', 'written', 'position', 'number'];

/** A column's value in the copy `n`: its keys are new but still match each other, and it lies `n` months back. */
function copied({ name, type }: { name: string; type: string }) {
  const column = `"${name}"`;
  if (type === 'timestamptz') return `${column} - n * interval '30 days'`;
  if (![...KEYS, ...NUMBERS, 'idempotencyKey'].includes(name)) return column;
  if (type === 'uuid') return `md5(${column}::text || n)::uuid`;
  return type === 'text' ? `${column} || '-H' || n` : `${column} + n * 1000000`;
}

/** Adds so many copies of a database's past. Making them through the server would take minutes. */
export async function copyHistory(databaseUrl: string, copies: number) {
  const client = await connect(databaseUrl);
  try {
    // Without triggers, which would refuse a ladder for a closed gate.
    await client.query('SET session_replication_role = replica');
    for (const [table, condition] of Object.entries(HISTORY)) {
      const { rows } = await client.query<{ name: string; type: string }>(
        `SELECT column_name AS name, udt_name AS type FROM information_schema.columns
         WHERE table_name = $1 ORDER BY ordinal_position`,
        [table],
      );
      await client.query(`INSERT INTO "${table}" SELECT ${rows.map(copied).join()}
        FROM generate_series(1, ${copies}) n, "${table}" WHERE ${condition} ORDER BY n`);
    }
    // The pause between two servers is no outage here, and must not hold the next gate.
    await client.query('DELETE FROM "Heartbeat"');
    await client.query('VACUUM ANALYZE');
  } finally {
    await client.end();
  }
}
