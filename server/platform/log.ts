import { type DestinationStream, type LevelWithSilent, type Logger, pino } from 'pino';

export type Log = Logger;

/** Log an error as `{ error }`, with a message of your own. */
export function createLog(level: LevelWithSilent, destination?: DestinationStream): Log {
  return pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, serializers: { error: describe, err: describe } },
    destination,
  );
}

/**
 * An error's kind, codes and stack frames, but never its message: the database, the query builder and the JSON
 * parser all quote the data that they failed on, which may be a sealed bid or a password.
 */
function describe(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const stack = error.stack ?? '';
  const afterMessage = stack.slice(stack.indexOf(error.message) + error.message.length);
  const frames = afterMessage.split('\n').filter((line) => /^ {4}at .*:\d+:\d+\)?$/.test(line));
  return { type: error.name, codes: codesOf(error), stack: frames.map((frame) => frame.trim()) };
}

/** Node's, Prisma's and PostgreSQL's codes for an error, outermost first. */
export function codesOf(error: unknown, depth = 0): string[] {
  if (typeof error !== 'object' || error === null || depth > 5) return [];
  const { code, kind, originalCode, cause, meta, driverAdapterError } = error as Record<string, unknown>;
  const own = [code, kind, originalCode].filter(
    (value) => typeof value === 'string' && /^\w{1,40}$/.test(value),
  );
  const nested = [cause, meta, driverAdapterError].flatMap((inner) => codesOf(inner, depth + 1));
  return [...new Set([...(own as string[]), ...nested])];
}
