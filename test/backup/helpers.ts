import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { type ScratchPostgres, sql } from '../support/database';

export const newFile = ({ folder }: ScratchPostgres) => path.join(folder, `${randomUUID()}.backup`);

/** An empty database whose user owns it and has no other rights, as a hosting provider gives one. */
export async function ordinaryDatabase(postgres: ScratchPostgres) {
  const url = new URL(await postgres.newDatabase());
  const name = url.pathname.slice(1);
  await sql(
    postgres.url,
    `CREATE ROLE ${name} LOGIN PASSWORD '${name}'; ALTER DATABASE ${name} OWNER TO ${name}`,
  );
  url.username = url.password = name;
  return url.href;
}

/** Every table's rows as PostgreSQL itself prints them, the sequences, and every key, check and trigger. */
export async function everything(url: string) {
  const tables = await sql<{ name: string }>(
    url,
    `SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'`,
  );
  const parts = tables.map(
    ({ name }) =>
      `SELECT '${name}' AS name, ARRAY(SELECT to_jsonb(whole)::text FROM "${name}" whole ORDER BY 1) AS rows`,
  );
  const found = await sql<{ name: string; rows: string[] }>(
    url,
    [
      ...parts,
      `SELECT 'sequence ' || sequencename AS name, ARRAY[last_value::text] AS rows FROM pg_sequences`,
      `SELECT 'constraint ' || conname, ARRAY[pg_get_constraintdef(oid)] FROM pg_constraint WHERE connamespace = 'public'::regnamespace`,
      `SELECT 'trigger ' || pg_get_triggerdef(oid), ARRAY[tgenabled::text] FROM pg_trigger WHERE NOT tgisinternal`,
      `SELECT 'type ' || typname, '{}' FROM pg_type WHERE typnamespace = 'public'::regnamespace`,
      `SELECT 'function ' || proname, '{}' FROM pg_proc WHERE pronamespace = 'public'::regnamespace`,
    ].join(' UNION ALL '),
  );
  return Object.fromEntries(found.map(({ name, rows }) => [name, rows]));
}
