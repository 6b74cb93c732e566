import { randomUUID } from 'node:crypto';
import type { Context } from '../platform/context';
import { Refusal } from '../platform/http/problem';
import { repeat } from '../platform/repeat';
import type { Limits } from '../platform/settings/settings';
import { addTo, type Counts, Tally, WINDOW_SECONDS } from './tally';
import { exchangeUsage } from './usage';

export type Rate = Exclude<keyof Limits, 'streams'>;

export interface Limiter {
  /** Counts a request of this user or network address, or refuses it. One that is refused does not count. */
  count(rate: Rate, whose: string): void;
  /** Counts a user's stream until the result is called, or refuses it. */
  holdStream(userId: string): () => void;
  openStreams(): number;
  stop(): Promise<void>;
}

const EXCHANGE_EVERY_MS = 1_000;
// A count below this share of its limit is not reported, so ordinary use writes nothing.
const REPORTED_SHARE = 0.05;
const STREAM_WAIT_SECONDS = 15;

const COUNTED: Record<Rate, string> = {
  submissions: 'submissions from your account',
  requests: 'requests from your account',
  anonymous: 'requests without sign-in from your network address',
};

const tooMany = (detail: string, seconds: number): Refusal =>
  new Refusal('too-many-requests', detail, {}, { 'Retry-After': String(seconds) });

/** Counts in memory, so that no request waits for the database, and hears from the other servers once a second. */
export function startLimiter({ databases, log }: Context, limits: Limits): Limiter {
  const serverId = randomUUID();
  const tally = new Tally();
  const streams: Counts = new Map();
  let elsewhere: Counts = new Map();
  let hasReported = false;

  const thisSecond = (): number => Math.floor(performance.now() / 1000);
  const limitOf = (key: string): number => limits[key.slice(0, key.indexOf(' ')) as keyof Limits];
  const isFull = (own: ReadonlyMap<string, number>, key: string): boolean =>
    (own.get(key) ?? 0) + (elsewhere.get(key) ?? 0) >= limitOf(key);

  async function exchange(): Promise<void> {
    const all = [...tally.totals(thisSecond()), ...streams];
    const own = new Map(all.filter(([key, count]) => count >= limitOf(key) * REPORTED_SHARE));
    try {
      elsewhere = await exchangeUsage(databases.general, serverId, own.size > 0 || hasReported ? own : null);
      hasReported = own.size > 0;
    } catch (error) {
      // Better to let too much in than to refuse a bid on old counts.
      elsewhere = new Map();
      log.debug({ error }, 'The counts of the other servers could not be read');
    }
  }

  return {
    count(rate, whose) {
      const [key, second] = [`${rate} ${whose}`, thisSecond()];
      if (!isFull(tally.totals(second), key)) {
        tally.add(key, second);
        return;
      }
      const wait = tally.wait(key, second);
      throw tooMany(
        `There were ${limits[rate]} ${COUNTED[rate]} in ${WINDOW_SECONDS} seconds, so this one was not carried out. Try again in ${wait} s.`,
        wait,
      );
    },
    holdStream(userId) {
      const key = `streams ${userId}`;
      if (isFull(streams, key)) {
        throw tooMany(
          `Your account has ${limits.streams} event streams open. Close a workbook or a program.`,
          STREAM_WAIT_SECONDS,
        );
      }
      addTo(streams, key, 1);
      return () => addTo(streams, key, -1);
    },
    openStreams: () => [...streams.values()].reduce((sum, count) => sum + count, 0),
    stop: repeat(EXCHANGE_EVERY_MS, exchange),
  };
}
