import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { codesOf, type Log } from '../log';
import { Prisma, PrismaClient } from '../prisma-client/client';
import { type Prepared, preparedOn, type Statements } from './statements';

/** A pool of connections. */
export type Database = PrismaClient;

/** A transaction, or a pool where one statement is enough. */
export type Queries = Prisma.TransactionClient;

/** Separate pools, so that neither a bid nor a gate ever waits for a connection behind other work. */
export interface Databases {
  general: Database;
  /** Only for submitting and withdrawing ladders, from the check of the token on. */
  submissions: Database;
  /** Only for the sweeper's closing and clearing. */
  gates: Database;
  /** Only for the sweeper's other duties. */
  deadlines: Database;
  /** Only for the heartbeat: one connection, which is kept. */
  heartbeat: Database;
  /** Only for delivering mail, which holds a connection for as long as the mail server takes. */
  mail: Database;
  /** The same connections, for what is asked so often that Prisma would take most of its time. */
  prepared: Record<'general' | 'submissions', Prepared>;
  /** By name, for the metrics. */
  pools: ReadonlyMap<string, pg.Pool>;
  close(): Promise<void>;
}

export const POOL_SIZES = {
  general: 10,
  submissions: 8,
  gates: 4,
  deadlines: 4,
  heartbeat: 1,
  mail: 4,
} as const;

const SESSION_SETTINGS = [
  // The adapter reads times in no other form.
  `SET timezone = 'UTC'; SET datestyle = 'ISO'`,
  // It frees the locks of a server that has frozen or been cut off.
  `SET idle_in_transaction_session_timeout = '60s'`,
  // A receipt must not go out before its ladder is on the disk. Any stricter setting stays.
  `SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`,
].join(';');

/** By default the first probe comes after two hours, long after a firewall has dropped a quiet connection. */
export const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 30_000 } as const;

// Compiling a statement takes longer than any of ours runs, and the usual compression longer than storing a ladder.
const SPEED_SETTINGS = `SET jit = off;
  SELECT set_config(name, 'lz4', false) FROM pg_settings WHERE name = 'default_toast_compression' AND 'lz4' = ANY(enumvals)`;

export function openDatabases(url: string, log: Log): Databases {
  const pools = new Map<string, pg.Pool>();
  const poolOf = (name: keyof typeof POOL_SIZES): pg.Pool => {
    const existing = pools.get(name);
    if (existing) return existing;
    const pool = new pg.Pool({
      connectionString: url,
      application_name: `tieline-${name}`,
      max: POOL_SIZES[name],
      // Once made, these are kept, so that other clients of the same PostgreSQL cannot take their places.
      min: name === 'submissions' || name === 'gates' ? POOL_SIZES[name] : 1,
      connectionTimeoutMillis: 20_000,
      ...KEEP_ALIVE,
      onConnect: prepareConnection,
    });
    pool.on('error', (error) => log.warn({ error }, 'An idle database connection was lost'));
    pools.set(name, pool);
    return pool;
  };
  const open = (name: keyof typeof POOL_SIZES): Database =>
    new PrismaClient({
      adapter: new PrismaPg(poolOf(name)),
      // The gate relies on each statement seeing what was committed while it waited for its lock.
      transactionOptions: { isolationLevel: 'ReadCommitted', maxWait: 20_000, timeout: 60_000 },
    });
  const clients = {
    general: open('general'),
    submissions: open('submissions'),
    gates: open('gates'),
    deadlines: open('deadlines'),
    heartbeat: open('heartbeat'),
    mail: open('mail'),
  };
  return {
    ...clients,
    prepared: { general: preparedOn(poolOf('general')), submissions: preparedOn(poolOf('submissions')) },
    pools,
    async close() {
      await Promise.all(Object.values(clients).map((client) => client.$disconnect()));
      await Promise.all([...pools.values()].map((pool) => pool.end()));
    },
  };
}

// The pool awaits what this returns, though its type says that it returns nothing.
const prepareConnection = (client: pg.ClientBase): unknown => {
  // A connection that breaks while in use fails its query. Without a listener it would also end the process.
  client.on('error', () => undefined);
  return client.query(`${SESSION_SETTINGS}; ${SPEED_SETTINGS}`);
};

/**
 * Takes a lock, by name, until the transaction ends. PostgreSQL grants these in turn, so shared holders
 * cannot keep an exclusive one waiting for ever, as they can with a lock on a row.
 */
export async function lock(
  transaction: Statements,
  mode: 'shared' | 'exclusive',
  name: string,
): Promise<void> {
  await transaction.$executeRaw`SELECT ${locking(mode, name)}`;
}

/** Takes several exclusively, in the order given. */
export async function lockAll(transaction: Statements, names: readonly string[]): Promise<void> {
  await transaction.$executeRaw`SELECT ${locking('exclusive', Prisma.sql`name`)} FROM unnest(${names}::text[]) name`;
}

/** A lock as an expression, for a statement that does more. */
export function locking(mode: 'shared' | 'exclusive', name: string | Prisma.Sql): Prisma.Sql {
  return mode === 'shared'
    ? Prisma.sql`pg_advisory_xact_lock_shared(hashtextextended(${name}, 0))`
    : Prisma.sql`pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/** Takes an exclusive lock only if it is free, and tells whether it did. */
export async function tryLock(transaction: Queries, name: string): Promise<boolean> {
  const [{ isTaken }] = await transaction.$queryRaw<[{ isTaken: boolean }]>`
    SELECT pg_try_advisory_xact_lock(hashtextextended(${name}, 0)) AS "isTaken"`;
  return isTaken;
}

const OUTAGE_CODE =
  /^(P10(0[0-38]|1[07])|P20(24|28|37)|08\w{3}|28P01|3D000|53300|57P0\d|ECONN\w+|EPIPE|ETIMEDOUT)$/;
// A raw query, such as the clock's, has one code for every failure, and tells only the kind.
const OUTAGE_KINDS = ['DatabaseNotReachable', 'ConnectionClosed', 'SocketTimeout'];
// The driver gives these no code.
const OUTAGE_MESSAGE =
  /^(Connection terminated|timeout exceeded when|Client has encountered a connection error)/;

/** Whether the database is away or overloaded, so that trying again later may work. */
export function isOutage(error: unknown): boolean {
  return (
    codesOf(error).some((code) => OUTAGE_CODE.test(code) || OUTAGE_KINDS.includes(code)) ||
    (error instanceof Error && OUTAGE_MESSAGE.test(error.message))
  );
}
