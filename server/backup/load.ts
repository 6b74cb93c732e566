import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { listTables, OWN_SCHEMA, quoted, withColumns } from './catalogue';
import type { Contents } from './format';
import type { BackupReader } from './reader';

/**
 * Triggers would judge old rows by today's state, and foreign keys would need the tables in an order that does not
 * exist. The tables' owner may set both aside, so no superuser is needed. Putting a key back checks every row.
 */
async function setRulesAside(client: pg.Client): Promise<() => Promise<void>> {
  const { rows } = await client.query<{ off: string; on: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS off,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS "on"
    FROM pg_constraint WHERE connamespace = ${OWN_SCHEMA} AND contype = 'f' AND conparentid = 0
    UNION ALL
    SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname),
      format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass, CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname)
    FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid
    WHERE relnamespace = ${OWN_SCHEMA} AND NOT tgisinternal AND tgenabled IN ('O', 'A')`);
  await client.query(rows.map(({ off }) => off).join(';'));
  return async () => {
    await client.query(rows.map(({ on }) => on).join(';'));
  };
}

/** Fills the tables that the backup's own migrations have made. It returns the names of those that are not Tieline's. */
export async function load(client: pg.Client, reader: BackupReader, contents: Contents): Promise<string[]> {
  await client.query('BEGIN');
  const putRulesBack = await setRulesAside(client);
  const own = new Set((await listTables(client)).map(({ name }) => name));
  for (const table of contents.tables) {
    if (!own.has(table.name)) await reader.skipTable();
    else {
      // A migration may have written rows, which the backup has too.
      await client.query(`DELETE FROM ${quoted(table.name)}`);
      await pipeline(reader.rows(), client.query(copyStreams.from(`COPY ${withColumns(table)} FROM STDIN`)));
    }
  }
  await reader.finish();
  await putRulesBack();
  for (const { name, last } of contents.sequences)
    await client.query('SELECT setval(to_regclass($1), $2)', [quoted(name), last]);
  // Or the first gate would be closed with query plans for empty tables.
  await client.query(`COMMIT; ANALYZE ${[...own].map(quoted).join(', ')}`);
  return contents.tables.map(({ name }) => name).filter((name) => !own.has(name));
}
