import type { RequestHandler, Response } from 'express';
import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import { visibleEvents } from '../access/events';
import { tokensInForce } from '../accounts/callers';
import type { Limiter } from '../limits/limiter';
import { admitStream } from '../limits/requests';
import { instantText } from '../platform/clock';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database/database';
import type { EventHub, Reader } from './hub';
import { PAGE_SIZE, type PlacedEvent } from './positions';

/** The last event that a reader has had. */
type Place = Pick<PlacedEvent, 'id' | 'position'>;

const BEGINNING: Place = { id: '0', position: 0 };
// A client that has stopped reading is dropped. It loses nothing, since it can resume.
const MAX_UNSENT_BYTES = 1_000_000;

/** With no id, or one from elsewhere, a stream starts at the present. */
async function startingPlace(queries: Queries, user: User, lastId: string | undefined): Promise<Place> {
  if (lastId === BEGINNING.id) return BEGINNING;
  const where = { ...visibleEvents(user), position: { not: null } };
  const id = z.uuid().safeParse(lastId).data;
  const resumed = id === undefined ? null : await queries.event.findFirst({ where: { ...where, id } });
  const event = resumed ?? (await queries.event.findFirst({ where, orderBy: { position: 'desc' } }));
  return event ? { id: event.id, position: Number(event.position) } : BEGINNING;
}

/** A page of what a user has missed, up to where the hub takes over. */
async function missedEvents(
  queries: Queries,
  user: User,
  after: number,
  upTo: number,
): Promise<PlacedEvent[]> {
  const events = await queries.event.findMany({
    where: { ...visibleEvents(user), position: { gt: after, lte: upTo } },
    orderBy: { position: 'asc' },
    take: PAGE_SIZE,
  });
  return events.map((event) => ({ ...event, position: Number(event.position) }));
}

const isOver = (response: Response): boolean => response.writableEnded || response.destroyed;
const message = (id: string, data: unknown): string => `id: ${id}\ndata: ${JSON.stringify(data)}\n\n`;

export function streamEvents(context: Context, hub: EventHub, limiter: Limiter): RequestHandler {
  const { databases, clock, log } = context;
  const { general, prepared } = databases;
  return async (request, response) => {
    const caller = await admitStream(context, limiter, request, response);
    if (!caller) return;
    const { user, tokenHash } = caller;
    await hub.catchUp();
    let place = await startingPlace(general, user, request.get('Last-Event-ID'));
    if (response.destroyed) return;

    const send: Reader['take'] = (events, now) => {
      // It repeats the last id, so that even a client that has had no event yet has a place to resume from.
      let text = now === undefined ? '' : message(place.id, { type: 'clock', now: instantText(now) });
      for (const event of events) {
        if (event.position <= place.position) continue;
        text += message(event.id, event.data);
        place = event;
      }
      if (text === '' || isOver(response)) return;
      response.write(text);
      if (response.writableLength > MAX_UNSENT_BYTES) response.destroy();
    };

    // What the hub brings waits here until the stream has had all that came before.
    let waiting: Parameters<Reader['take']>[] | undefined = [];
    const reader: Reader = {
      companyId: user.company.id,
      tokenHash,
      take: (events, now) => (waiting ? void waiting.push([events, now]) : send(events, now)),
      end: () => response.end(),
    };

    // `no-transform` keeps compression from holding events back; the other header does the same for nginx.
    response.set({ 'Cache-Control': 'no-store, no-transform', 'X-Accel-Buffering': 'no' });
    response.type('text/event-stream').flushHeaders();
    const liveAfter = hub.add(reader);
    response.once('close', () => hub.remove(reader));
    try {
      const now = await clock.now(prepared.general);
      // The session may have ended just before the hub knew of this stream.
      if ((await tokensInForce(prepared.general, [tokenHash], now)).size === 0) return void response.end();
      send([], now);
      for (let isMore = place.position < liveAfter; isMore && !isOver(response);) {
        const missed = await missedEvents(general, user, place.position, liveAfter);
        send(missed);
        isMore = missed.length === PAGE_SIZE;
      }
      for (const [events, time] of waiting) send(events, time);
      waiting = undefined;
    } catch (error) {
      if (!isOver(response)) log.warn({ error }, 'An event stream failed');
      response.end();
    }
  };
}
