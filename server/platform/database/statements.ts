import pg from 'pg';
import { Prisma } from '../prisma-client/client';

/** Whatever can run hand-written SQL: Prisma's pools and transactions, and those of this file. */
export interface Statements {
  $queryRaw<Rows>(strings: TemplateStringsArray, ...values: unknown[]): Promise<Rows>;
  $executeRaw(strings: TemplateStringsArray, ...values: unknown[]): Promise<number>;
}

/**
 * A pool's connections without Prisma, for the few statements of every submission. Each is prepared once on each
 * connection, since planning them takes PostgreSQL longer than running them. So a statement's text must not vary with
 * its values. Cast `bigint` and `numeric` in its answer, which Prisma and `pg` read differently.
 */
export interface Prepared extends Statements {
  /** `settings` are `SET LOCAL` commands, which travel with the `BEGIN`. */
  transaction<Outcome>(
    settings: string,
    work: (transaction: Statements) => Promise<Outcome>,
  ): Promise<Outcome>;
}

const names = new Map<string, string>();

function statementsOn(client: pg.Pool | pg.PoolClient): Statements {
  const run = (strings: TemplateStringsArray, parts: unknown[]): Promise<pg.QueryResult> => {
    const { text, values } = Prisma.sql(strings, ...parts);
    const name = names.get(text) ?? `tieline_${names.size}`;
    names.set(text, name);
    return client.query({ name, text, values });
  };
  return {
    $queryRaw: async <Rows>(strings: TemplateStringsArray, ...parts: unknown[]) =>
      (await run(strings, parts)).rows as Rows,
    $executeRaw: async (strings, ...parts) => (await run(strings, parts)).rowCount ?? 0,
  };
}

export function preparedOn(pool: pg.Pool): Prepared {
  return {
    ...statementsOn(pool),
    async transaction(settings, work) {
      const client = await pool.connect();
      let isSound = true;
      try {
        await client.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${settings}`);
        const outcome = await work(statementsOn(client));
        // After a failed statement, PostgreSQL answers a commit with a rollback and no error.
        if ((await client.query('COMMIT')).command !== 'COMMIT')
          throw new Error('The transaction had failed');
        return outcome;
      } catch (error) {
        await client.query('ROLLBACK').catch(() => (isSound = false));
        throw error;
      } finally {
        client.release(!isSound);
      }
    },
  };
}

/** An array of the code's own constants, written into the statement so that its plan can count on them. */
export function literals(texts: readonly string[]): Prisma.Sql {
  return Prisma.raw(`ARRAY[${texts.map((text) => pg.escapeLiteral(text)).join(', ')}]::text[]`);
}

/** Inserts one row. Its keys are the columns, so they must come from the code. */
export function insertion(table: Prisma.ModelName, row: object): Prisma.Sql {
  const columns = Prisma.raw(`"${table}" ("${Object.keys(row).join('", "')}")`);
  const values = Object.values(row).map((value: unknown) =>
    typeof value === 'object' && value !== null && !(value instanceof Date)
      ? JSON.stringify(value)
      : (value ?? null),
  );
  return Prisma.sql`INSERT INTO ${columns} VALUES (${Prisma.join(values)})`;
}

type InstantsOf<Row> = { [Key in keyof Row]: Date extends Row[Key] ? Key : never }[keyof Row];

/** A row as `to_json` gives it. */
export type AsJson<Row> = {
  [Key in keyof Row]: Exclude<Row[Key], Date> | (Date extends Row[Key] ? string : never);
};

/** Reads such rows. It does not compile unless every column that holds an instant is named. */
export function jsonReader<Row>(instants: Record<InstantsOf<Row>, true>): (json: AsJson<Row>) => Row {
  const keys = Object.keys(instants);
  return (json) => {
    const row: Record<string, unknown> = { ...json };
    for (const key of keys) if (typeof row[key] === 'string') row[key] = new Date(row[key]);
    return row as Row;
  };
}
