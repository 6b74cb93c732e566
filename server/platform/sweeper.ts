import type { Database, Queries } from './database/database';
import type { Log } from './log';
import { repeat } from './repeat';

/** One thing that has become due. It must be safe to run twice, and on two servers at once. */
export interface Task {
  name: string;
  run(): Promise<void>;
}

/** A task that is one transaction. Other duties wait for it, so it does not wait long for a lock. */
export function transactionTask(
  database: Database,
  name: string,
  run: (transaction: Queries) => Promise<void>,
): Task {
  return {
    name,
    run: () =>
      database.$transaction(async (transaction) => {
        await transaction.$executeRaw`SET LOCAL lock_timeout = '3s'`;
        await run(transaction);
      }),
  };
}

/** Finds what is due on the injected clock. Deadlines live in the tables, so none is lost with a server. */
export type Duty = () => Promise<Task[]>;

export interface Sweeper {
  /** Does all that is due now, what failed lately included. It resolves to whether everything succeeded. */
  sweep(): Promise<boolean>;
  /** How often a task has failed since the start. */
  failureCount(): number;
  stop(): Promise<void>;
}

const INTERVAL_MS = 500;
// Commands check their own deadlines, so these duties can lag a little, and they are some thirty queries a pass.
const LAST_INTERVAL_MS = 2_000;
const RETRY_AFTER_MS = 5_000;
const WORKERS = 3;

interface Lane {
  /** Does what is due, after the pass that is under way. What failed is tried again if its time is up by `retryUpTo`. */
  enqueue(retryUpTo: number): Promise<boolean>;
  failureCount(): number;
  stop(): Promise<void>;
}

function startLane(duties: readonly Duty[], intervalMs: number, ahead: Lane | undefined, log: Log): Lane {
  const retryAt = new Map<string, number>();
  let latest = Promise.resolve(true);
  let isStopped = false;
  let failureCount = 0;

  async function attempt(task: Task): Promise<void> {
    if (isStopped || retryAt.has(task.name)) return;
    try {
      await task.run();
    } catch (error) {
      failureCount++;
      retryAt.set(task.name, performance.now() + RETRY_AFTER_MS);
      log.error({ error, task: task.name }, 'A task failed and will be tried again');
    }
  }

  async function perform(duty: Duty): Promise<void> {
    const queue = (await duty()).values();
    const work = async (): Promise<void> => {
      for (const task of queue) await attempt(task);
    };
    await Promise.all(Array.from({ length: WORKERS }, work));
  }

  async function pass(retryUpTo: number): Promise<boolean> {
    const isAheadDone = (await ahead?.enqueue(retryUpTo)) ?? true;
    for (const [name, due] of retryAt) if (due <= retryUpTo) retryAt.delete(name);
    for (const [index, duty] of duties.entries()) {
      await attempt({ name: `find what is due (${index + 1})`, run: () => perform(duty) });
    }
    return isAheadDone && retryAt.size === 0;
  }

  const enqueue = (retryUpTo: number): Promise<boolean> => (latest = latest.then(() => pass(retryUpTo)));
  const stopRepeating = repeat(intervalMs, () => enqueue(performance.now()));

  return {
    enqueue,
    failureCount: () => failureCount + (ahead?.failureCount() ?? 0),
    async stop() {
      isStopped = true;
      await Promise.all([stopRepeating(), latest, ahead?.stop()]);
    },
  };
}

/**
 * Sweeps each lane twice a second, and the last one less often. The duties take turns in their order, so each sees what
 * those before it did. But no lane waits for one behind it, however long a duty there takes.
 */
export function startSweeper(lanes: readonly (readonly Duty[])[], log: Log): Sweeper {
  let last: Lane | undefined;
  for (const duties of lanes)
    last = startLane(duties, duties === lanes.at(-1) ? LAST_INTERVAL_MS : INTERVAL_MS, last, log);
  return {
    sweep: async () => (await last?.enqueue(Infinity)) ?? true,
    failureCount: () => last?.failureCount() ?? 0,
    stop: async () => last?.stop(),
  };
}
