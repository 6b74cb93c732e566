import { HEARTBEAT_MS } from '../../shared/api/events';
import { coalesce } from '../platform/coalesce';
import type { Context } from '../platform/context';
import { subscribe } from '../platform/notifications';
import { EVENTS_CHANNEL, positionEvents, SESSION_ENDS_CHANNEL } from './events';

/** An open stream. The hub only wakes it: it reads for itself what it may see. */
export interface Reader {
  companyId: string;
  tokenHash: string;
  wake(): void;
  tellTime(): void;
  end(): void;
}

export interface EventHub {
  /** Returns the function that takes the reader off again. */
  add(reader: Reader): () => void;
  /** Resolves once every event committed so far has its position. */
  catchUp(): Promise<void>;
  /** Sends the time to every stream, as the heartbeat does. */
  tellTime(): void;
  /** Ends every stream. */
  stop(): Promise<void>;
}

/** Learns of new events from the database, whichever server wrote them, and wakes the streams concerned. */
export async function startEventHub(
  { databases: { general }, log }: Context,
  url: string,
): Promise<EventHub> {
  const readers = new Set<Reader>();
  let seen = (await general.event.aggregate({ _max: { position: true } }))._max.position ?? 0n;
  let isStopped = false;

  async function wakeReaders(): Promise<void> {
    await positionEvents(general);
    const audiences = await general.event.groupBy({
      by: ['companyId'],
      where: { position: { gt: seen } },
      _max: { position: true },
    });
    for (const { _max } of audiences) if (_max.position && _max.position > seen) seen = _max.position;
    const companies = new Set(audiences.map(({ companyId }) => companyId));
    for (const reader of readers) if (companies.has(null) || companies.has(reader.companyId)) reader.wake();
  }

  const catchUp = coalesce(async () => {
    if (isStopped) return;
    await wakeReaders().catch((error: unknown) => log.error({ error }, 'New events could not be read'));
  });
  // The heartbeat also makes up for a notification that was lost.
  const tellTime = (): void => void catchUp().then(() => readers.forEach((reader) => reader.tellTime()));

  const onNotice = (channel: string, tokenHash: string): void => {
    if (channel === EVENTS_CHANNEL) void catchUp();
    else for (const reader of readers) if (reader.tokenHash === tokenHash) reader.end();
  };
  const channels = [EVENTS_CHANNEL, SESSION_ENDS_CHANNEL];
  const unsubscribe = await subscribe(url, { channels, onNotice, onReconnect: tellTime }, log);
  const heartbeat = setInterval(tellTime, HEARTBEAT_MS);

  return {
    add(reader) {
      if (isStopped) reader.end();
      else readers.add(reader);
      return () => readers.delete(reader);
    },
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
