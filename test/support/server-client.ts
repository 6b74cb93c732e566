import { randomUUID } from 'node:crypto';
import { createParser } from 'eventsource-parser';
import { vi } from 'vitest';
import { type ServerEvent, serverEventSchema } from '../../shared/api/events';
import type { ApiBid } from '../../shared/api/ladders';
import { problemSchema } from '../../shared/api/problems';
import { API_BASE, EVENTS_PATH, type ReplyOf, type Route } from '../../shared/api/route';
import { routes } from '../../shared/api/routes';
import { demoRoutes } from '../../shared/api/routes/demo';

const table = { ...routes, ...demoRoutes };
export type RouteName = keyof typeof table;

export interface Input {
  /** The path's parameters, such as `auctionId`. */
  [parameter: `${string}Id`]: string | undefined;
  query?: Record<string, string | number>;
  /** Text is sent as it is. */
  body?: unknown;
  headers?: Record<string, string>;
}

/** Waits for a check to pass, for as long as a loaded machine may need. */
export function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 40_000, interval: 25 });
}

export function versioned(version: number, key: string = randomUUID()) {
  return { 'If-Match': `"${version}"`, 'Idempotency-Key': key };
}

export async function problemOf(response: Response) {
  const text = await response.text();
  if (!response.headers.get('Content-Type')?.startsWith('application/problem+json')) {
    throw new Error(`Expected a problem, but got ${response.status}: ${text.slice(0, 300)}`);
  }
  const problem = problemSchema.parse(JSON.parse(text));
  if (problem.status !== response.status) throw new Error(`A ${response.status} says ${problem.status}`);
  return problem;
}

/** Calls the API over HTTP, as one user or as nobody. */
export class Client {
  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  on(url: string) {
    return new Client(url, this.token);
  }

  async signIn(email: string, password: string) {
    return new Client(this.url, (await this.call('signIn', { body: { email, password } })).token);
  }

  private get authorization(): Record<string, string> {
    return this.token ? { Authorization: `Bearer ${this.token}` } : {};
  }

  send(name: RouteName, { query = {}, body, headers, ...parameters }: Input = {}) {
    const { method, path } = table[name];
    const search = new URLSearchParams(Object.entries(query).map(([key, value]) => [key, String(value)]));
    const filled = path.replace(/:(\w+Id)/g, (_, key: `${string}Id`) => parameters[key] ?? '');
    return fetch(`${this.url}${API_BASE}${filled}?${search.toString()}`, {
      method,
      headers: { 'Content-Type': 'application/json', ...this.authorization, ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
  }

  /** The reply, which must have the contract's status and shape. */
  async call<Name extends RouteName>(name: Name, input?: Input) {
    const { reply, status }: Route = table[name];
    const response = await this.send(name, input);
    if (response.status !== (reply ? (status ?? 200) : 204)) {
      throw new Error(`${name} answered ${response.status}: ${await response.text()}`);
    }
    return reply?.parse(await response.json()) as ReplyOf<(typeof table)[Name]>;
  }

  /** What a route with a `file` answers. */
  async file(name: RouteName, input?: Input) {
    const response = await this.send(name, input);
    if (response.status !== 200)
      throw new Error(`${name} answered ${response.status}: ${await response.text()}`);
    return Buffer.from(await response.arrayBuffer());
  }

  async refused(name: RouteName, input?: Input) {
    return problemOf(await this.send(name, input));
  }

  submit(auctionId: string, bids: ApiBid[], version = 0, key?: string) {
    return this.call('submitLadder', { auctionId, body: { bids }, headers: versioned(version, key) });
  }

  submitRefused(auctionId: string, bids: unknown[], version = 0, key?: string) {
    return this.refused('submitLadder', { auctionId, body: { bids }, headers: versioned(version, key) });
  }

  withdraw(auctionId: string, version: number, key?: string) {
    return this.call('withdrawLadder', { auctionId, headers: versioned(version, key) });
  }

  /** Opens the event stream, and resolves once its first event has come. */
  async listen(lastEventId?: string) {
    const abort = new AbortController();
    const headers = { ...this.authorization, ...(lastEventId && { 'Last-Event-ID': lastEventId }) };
    const response = await fetch(this.url + API_BASE + EVENTS_PATH, { headers, signal: abort.signal });
    if (!response.ok) throw new Error(`The stream answered ${response.status}`);
    const stream = {
      headers: response.headers,
      text: '',
      lastId: '',
      all: [] as ServerEvent[],
      end: undefined as 'clean' | 'broken' | undefined,
      changes: () => stream.all.filter((event) => 'auctionId' in event),
      close: () => abort.abort(),
    };
    const parser = createParser({
      onEvent({ id, data }) {
        stream.lastId = id ?? stream.lastId;
        stream.all.push(serverEventSchema.parse(JSON.parse(data)));
      },
    });
    const write = (text: string) => {
      stream.text += text;
      parser.feed(text);
    };
    response
      .body!.pipeThrough(new TextDecoderStream())
      .pipeTo(new WritableStream({ write }))
      .then(
        () => (stream.end = 'clean'),
        () => (stream.end = 'broken'),
      );
    await eventually(() => {
      if (stream.all.length === 0 && !stream.end) throw new Error('No event yet');
    });
    if (stream.all.length === 0) throw new Error('The stream ended with no event');
    return stream;
  }
}
