import { HEARTBEAT_MS } from '../../shared/api/events';
import { maySeeEvent } from '../access/events';
import { tokensInForce } from '../accounts/callers';
import { coalesce } from '../platform/coalesce';
import type { Context } from '../platform/context';
import { subscribe } from '../platform/database/notifications';
import { EVENTS_CHANNEL, SESSION_ENDS_CHANNEL } from './events';
import { eventsAfter, lastPosition, PAGE_SIZE, type PlacedEvent, positionEvents } from './positions';

/** An open stream. */
export interface Reader {
  companyId: string;
  tokenHash: string;
  /** The next events that it may see, in order, and the time when that is due. */
  take(events: readonly PlacedEvent[], now?: number): void;
  end(): void;
}

export interface EventHub {
  /** The reader gets every event behind the position that this returns, until it is removed. */
  add(reader: Reader): number;
  remove(reader: Reader): void;
  /** Resolves once every event committed so far has its position. */
  catchUp(): Promise<void>;
  /** Sends the time to every stream, as the heartbeat does. */
  tellTime(): void;
  /** Ends every stream. */
  stop(): Promise<void>;
}

const LONGEST_REST_MS = 250;

/**
 * Learns of new events from the database, whichever server wrote them. It reads them once for all its streams, and
 * checks in one statement that their users may still listen.
 */
export async function startEventHub({ databases, clock, log }: Context, url: string): Promise<EventHub> {
  const { general } = databases.prepared;
  const readers = new Set<Reader>();
  let seen = await lastPosition(general);
  let owesTime = false;
  let isStopped = false;

  async function handOut(events: readonly PlacedEvent[], tellsTime: boolean): Promise<void> {
    const audiences = [...new Set(events.map(({ companyId }) => companyId))];
    const concerned = [...readers].filter(
      (reader) => tellsTime || audiences.some((audience) => maySeeEvent(reader.companyId, audience)),
    );
    let now: number | undefined;
    if (concerned.length > 0) {
      now = await clock.now(general);
      const inForce = await tokensInForce(
        general,
        concerned.map(({ tokenHash }) => tokenHash),
        now,
      );
      for (const reader of concerned) if (!inForce.has(reader.tokenHash)) reader.end();
    }
    // From here on nothing is awaited, so a reader that is added gets either all of these events or none.
    seen = events.at(-1)?.position ?? seen;
    for (const reader of readers) {
      const own = events.filter(({ companyId }) => maySeeEvent(reader.companyId, companyId));
      reader.take(own, tellsTime ? now : undefined);
    }
  }

  const catchUp = coalesce(async () => {
    if (isStopped) return;
    // Taken before the clock is read, so that a time asked for after that is sent by the next run.
    let tellsTime = owesTime;
    owesTime = false;
    try {
      await positionEvents(general);
      for (let isMore = true; isMore; tellsTime = false) {
        const events = await eventsAfter(general, seen);
        await handOut(events, tellsTime);
        isMore = events.length === PAGE_SIZE;
      }
    } catch (error) {
      log.error({ error }, 'New events could not be read');
      // Their panes then know that they are not being kept up to date, and resume where they were.
      readers.forEach((reader) => reader.end());
    }
  });
  // In a rush, bids and results need the server more than the news of them does.
  const catchUpSoon = coalesce(catchUp, (tookMs) => Math.min(3 * tookMs, LONGEST_REST_MS));

  // The heartbeat also makes up for a notification that was lost.
  function tellTime(): void {
    owesTime = true;
    void catchUp();
  }

  const onNotice = (channel: string, tokenHash: string): void => {
    if (channel === EVENTS_CHANNEL) void catchUpSoon();
    else for (const reader of readers) if (reader.tokenHash === tokenHash) reader.end();
  };
  const channels = [EVENTS_CHANNEL, SESSION_ENDS_CHANNEL];
  const unsubscribe = await subscribe(url, { channels, onNotice, onReconnect: tellTime }, log);
  const heartbeat = setInterval(tellTime, HEARTBEAT_MS);

  return {
    add(reader) {
      if (isStopped) reader.end();
      else readers.add(reader);
      return seen;
    },
    remove: (reader) => void readers.delete(reader),
    catchUp,
    tellTime,
    async stop() {
      isStopped = true;
      clearInterval(heartbeat);
      readers.forEach((reader) => reader.end());
      await Promise.all([unsubscribe(), catchUp()]);
    },
  };
}
