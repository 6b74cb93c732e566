// What PostgreSQL says is in Tieline's schema. No table is named here, so a new one is in every backup.
import pg from 'pg';
import { connect, HISTORY, UNFINISHED_RESTORE } from '../platform/database/migrations';
import type { Contents, Table } from './format';

export const quoted: (name: string) => string = pg.escapeIdentifier;

export const OWN_SCHEMA = '(SELECT oid FROM pg_namespace WHERE nspname = current_schema())';

// A hosting provider may have put its monitoring extensions into every database.
const isNoExtension = (catalogue: string): string =>
  `NOT EXISTS (SELECT FROM pg_depend WHERE classid = '${catalogue}'::regclass AND objid = ${catalogue}.oid AND deptype = 'e')`;

/** Values are written and read alike whatever the database's own settings, and no time limit cuts a table short. */
export async function connectForCopy(url: string): Promise<pg.Client> {
  const client = await connect(url);
  await client.query(`
    SET application_name = 'tieline-backup'; SET client_encoding = 'UTF8'; SET timezone = 'UTC';
    SET datestyle = 'ISO'; SET intervalstyle = 'postgres'; SET extra_float_digits = 3; SET row_security = off;
    SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0`);
  return client;
}

export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, ARRAY(
       SELECT attname::text FROM pg_attribute
       WHERE attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum) AS columns
     FROM pg_class
     WHERE relnamespace = ${OWN_SCHEMA} AND relkind = 'r' AND relname <> ALL($1) AND ${isNoExtension('pg_class')}
     ORDER BY relname`,
    [[HISTORY, UNFINISHED_RESTORE]],
  );
  return rows;
}

export function withColumns({ name, columns }: Table): string {
  return `${quoted(name)} (${columns.map(quoted).join(', ')})`;
}

export async function listSequences(client: pg.Client): Promise<Contents['sequences']> {
  // Not from pg_sequences, which shows no value to a user who may not read it, as if there were none.
  const { rows } = await client.query<{ name: string }>(
    'SELECT sequencename AS name FROM pg_sequences WHERE schemaname = current_schema() ORDER BY 1',
  );
  const sequences: Contents['sequences'] = [];
  for (const { name } of rows) {
    const drawn = await client.query<{ last: string }>(
      `SELECT last_value::text AS last FROM ${quoted(name)} WHERE is_called`,
    );
    sequences.push(...drawn.rows.map(({ last }) => ({ name, last })));
  }
  return sequences;
}

/** Everything that a migration can create, each as `DROP` names it. */
export async function listObjects(client: pg.Client): Promise<{ kind: string; name: string }[]> {
  const { rows } = await client.query<{ kind: string; name: string }>(`
    SELECT CASE relkind WHEN 'v' THEN 'VIEW' WHEN 'm' THEN 'MATERIALIZED VIEW' WHEN 'S' THEN 'SEQUENCE' ELSE 'TABLE' END AS kind,
      oid::regclass::text AS name
    FROM pg_class WHERE relnamespace = ${OWN_SCHEMA} AND relkind IN ('r', 'p', 'v', 'm', 'S') AND ${isNoExtension('pg_class')}
    UNION ALL
    SELECT 'ROUTINE', oid::regprocedure::text FROM pg_proc WHERE pronamespace = ${OWN_SCHEMA} AND ${isNoExtension('pg_proc')}
    UNION ALL
    SELECT 'TYPE', oid::regtype::text FROM pg_type
    WHERE typnamespace = ${OWN_SCHEMA} AND ${isNoExtension('pg_type')}
      AND (typtype IN ('e', 'd') OR typrelid IN (SELECT oid FROM pg_class WHERE relkind = 'c'))`);
  return rows;
}
