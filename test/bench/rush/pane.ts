import { setTimeout as delay } from 'node:timers/promises';
import { createParser } from 'eventsource-parser';
import type { ServerEvent } from '../../../shared/api/events';
import type { Receipt } from '../../../shared/api/ladders';
import { EVENTS_PATH } from '../../../shared/api/route';
import type { Caller } from './http';

const PATIENCE_MS = 90_000;

/** An open event stream, with the requests that a trader's pane makes while it shows one auction. */
export class Pane {
  readonly heard: { event: ServerEvent; at: number }[] = [];
  #loading = 0;
  #receiptVersion = 0;
  #failure: Error | undefined;

  constructor(
    readonly caller: Caller,
    /** With none it only listens. */
    readonly shown?: string,
  ) {}

  async listen() {
    const parser = createParser({ onEvent: ({ data }) => this.#apply(JSON.parse(data) as ServerEvent) });
    const stream = (await this.caller.open(EVENTS_PATH)).setEncoding('utf8');
    stream.on('data', (text: string) => parser.feed(text));
    stream.on('error', (error) => (this.#failure ??= error));
    stream.on('end', () => (this.#failure ??= new Error('The server ended an event stream')));
  }

  #apply(event: ServerEvent) {
    this.heard.push({ event, at: Date.now() });
    if (!this.shown) return;
    if (event.type === 'changed' && event.topic === 'notices') this.#load('/notices/unread');
    if (!('auctionId' in event) || event.auctionId !== this.shown) return;
    if (event.type === 'ladder.changed' && event.version === this.#receiptVersion) return;
    this.refetch();
    if (event.type !== 'auction.cleared') return;
    for (const part of ['result', 'award']) this.#load(`/auctions/${this.shown}/${part}`);
  }

  refetchAfter({ version }: Receipt) {
    this.#receiptVersion = version;
    this.refetch();
  }

  refetch() {
    this.#load(`/auctions/${this.shown!}`);
    this.#load(`/auctions/${this.shown!}/ladder`);
  }

  #load(path: string) {
    this.#loading++;
    void this.caller
      .load(path)
      .catch((error: unknown) => (this.#failure ??= error as Error))
      .finally(() => this.#loading--);
  }

  timesOf(type: ServerEvent['type']) {
    return this.heard.filter(({ event }) => event.type === type).map(({ at }) => at);
  }

  /** Waits until it has heard of so many results and has loaded all it wants. It returns when it heard of the last. */
  async results(count: number) {
    const deadline = Date.now() + PATIENCE_MS;
    while (this.timesOf('auction.cleared').length < count || this.#loading > 0) {
      if (this.#failure) break;
      if (Date.now() > deadline) throw new Error('A pane waited in vain for a result');
      await delay(100);
    }
    if (this.#failure) throw this.#failure;
    const times = this.timesOf('auction.cleared');
    if (times.length > count) throw new Error('A pane was told of a result twice');
    return times.at(-1) ?? 0;
  }
}

/** When the last of the panes heard of the last result. */
export async function lastResultAt(panes: readonly Pane[], count: number) {
  let last = 0;
  for (const pane of panes) last = Math.max(last, await pane.results(count));
  return last;
}
