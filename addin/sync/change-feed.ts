import { createParser } from 'eventsource-parser';
import { HEARTBEAT_MS, serverEventSchema, type ServerEvent } from '../../shared/api/events';
import { API_BASE, EVENTS_PATH } from '../../shared/api/route';
import { retryAfterMs } from './client';

export interface FeedListener {
  onEvent(event: ServerEvent): void;
  onConnected(): void;
  onLost(): void;
  onTokenRefused(): void;
}

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 5_000;
// A dead connection often raises no error; it only goes quiet.
const SILENCE_MS = 2 * HEARTBEAT_MS + 5_000;

async function readStream(response: Response, onText: (text: string) => void): Promise<void> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  for (let chunk = await reader?.read(); chunk?.done === false; chunk = await reader?.read()) {
    onText(chunk.value);
  }
}

/** Follows the server's events until the returned function is called. `EventSource` cannot send a bearer token. */
export function followChanges(origin: string, token: string, listener: FeedListener): () => void {
  let lastEventId: string | undefined;
  let retryMs = FIRST_RETRY_MS;
  let isStopped = false;
  let attempt = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function after(milliseconds: number, action: () => void): void {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  }

  async function listen(): Promise<void> {
    attempt = new AbortController();
    const expectMore = (): void => after(SILENCE_MS, () => attempt.abort());
    expectMore();
    const response = await fetch(new URL(API_BASE + EVENTS_PATH, origin), {
      headers: { Authorization: `Bearer ${token}`, ...(lastEventId && { 'Last-Event-ID': lastEventId }) },
      signal: attempt.signal,
    });
    if (response.status === 401) listener.onTokenRefused();
    // Doubled, since the wait is between half of this and all of it.
    if (response.status === 429) retryMs = 2 * retryAfterMs(response);
    if (!response.ok) {
      // The place to resume from may be what was refused; connecting fetches everything again anyway.
      lastEventId = undefined;
      return;
    }
    retryMs = FIRST_RETRY_MS;
    listener.onConnected();
    const parser = createParser({
      onEvent({ id, data }) {
        lastEventId = id ?? lastEventId;
        const event = serverEventSchema.safeParse(JSON.parse(data));
        if (event.success) listener.onEvent(event.data);
      },
    });
    await readStream(response, (text) => {
      expectMore();
      parser.feed(text);
    });
  }

  function reconnect(): void {
    attempt.abort();
    if (isStopped) return;
    listener.onLost();
    // At random, so that the panes of a restarted server do not all return at once.
    after(retryMs * (0.5 + Math.random() / 2), connect);
    retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
  }

  function connect(): void {
    listen().then(reconnect, reconnect);
  }

  connect();
  return () => {
    isStopped = true;
    clearTimeout(timer);
    attempt.abort();
  };
}
