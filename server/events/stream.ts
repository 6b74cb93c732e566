import type { RequestHandler, Response } from 'express';
import * as z from 'zod';
import type { User } from '../../shared/api/accounts';
import { visibleEvents } from '../access/events';
import { authenticate, findCaller } from '../accounts/callers';
import { instantText } from '../platform/clock';
import { coalesce } from '../platform/coalesce';
import type { Context } from '../platform/context';
import type { Queries } from '../platform/database';
import { bearerToken } from '../platform/http/mount';
import type { EventHub } from './hub';

/** The last event that a reader has had. */
interface Place {
  id: string;
  position: bigint | null;
}

const BEGINNING: Place = { id: '0', position: 0n };
const PAGE_SIZE = 500;
// A client that has stopped reading is dropped. It loses nothing, since it can resume.
const MAX_UNSENT_BYTES = 1_000_000;

/** With no id, or one from elsewhere, a stream starts at the present. */
async function startingPlace(queries: Queries, user: User, lastId: string | undefined): Promise<Place> {
  if (lastId === BEGINNING.id) return BEGINNING;
  const where = { ...visibleEvents(user), position: { not: null } };
  const id = z.uuid().safeParse(lastId).data;
  const resumed = id === undefined ? null : await queries.event.findFirst({ where: { ...where, id } });
  return resumed ?? (await queries.event.findFirst({ where, orderBy: { position: 'desc' } })) ?? BEGINNING;
}

function send(response: Response, id: string, data: unknown): void {
  if (response.writableEnded || response.destroyed) return;
  response.write(`id: ${id}\ndata: ${JSON.stringify(data)}\n\n`);
  if (response.writableLength > MAX_UNSENT_BYTES) response.destroy();
}

export function streamEvents({ databases: { general }, clock, log }: Context, hub: EventHub): RequestHandler {
  return async (request, response) => {
    const { user, tokenHash } = await authenticate(general, clock, bearerToken(request));
    await hub.catchUp();
    let place = await startingPlace(general, user, request.get('Last-Event-ID'));
    let owesTime = true;
    if (response.destroyed) return;

    async function deliver(): Promise<void> {
      // Taken before the clock is read, so that a time asked for after that is sent by the next run.
      const tellsTime = owesTime;
      owesTime = false;
      const now = await clock.now(general);
      const caller = await findCaller(general, tokenHash, now);
      if (!caller || caller.secondFactor.isOverdue) return void response.end();
      // It repeats the last id, so that even a client that has had no event yet has a place to resume from.
      if (tellsTime) send(response, place.id, { type: 'clock', now: instantText(now) });
      const events = await general.event.findMany({
        where: { ...visibleEvents(user), position: { gt: place.position ?? 0n } },
        orderBy: { position: 'asc' },
        take: PAGE_SIZE,
      });
      for (const event of events) send(response, event.id, event.data);
      place = events.at(-1) ?? place;
      if (events.length === PAGE_SIZE) void wake();
    }

    const wake = coalesce(async () => {
      if (response.writableEnded || response.destroyed) return;
      await deliver().catch((error: unknown) => {
        if (!response.writableEnded) log.warn({ error }, 'An event stream failed');
        response.end();
      });
    });

    // `no-transform` keeps compression from holding events back; the other header does the same for nginx.
    response.set({ 'Cache-Control': 'no-store, no-transform', 'X-Accel-Buffering': 'no' });
    response.type('text/event-stream').flushHeaders();
    const remove = hub.add({
      companyId: user.company.id,
      tokenHash,
      wake: () => void wake(),
      tellTime() {
        owesTime = true;
        void wake();
      },
      end: () => response.end(),
    });
    response.once('close', remove);
    await wake();
  };
}
