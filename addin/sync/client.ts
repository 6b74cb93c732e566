import type * as z from 'zod';
import { fileLinkSchema, MEDIA_TYPES, PREFER_LINK } from '../../shared/api/files';
import { problemSchema, type Problem, type ProblemCode } from '../../shared/api/problems';
import { API_BASE, type PathParameters, type ReplyOf, type Route } from '../../shared/api/route';
import type { routes } from '../../shared/api/routes';
import { accountRoutes } from '../../shared/api/routes/accounts';
import { demoRoutes } from '../../shared/api/routes/demo';
import { ladderRoutes } from '../../shared/api/routes/ladders';
import { serverRoutes } from '../../shared/api/routes/server';

/** The server answered, and said no. */
export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.detail);
    this.name = 'ProblemError';
  }
}

/** No usable answer came, so a command may or may not have been carried out. */
export class UnreachableError extends Error {
  constructor(options?: ErrorOptions) {
    super('The server cannot be reached. Check your connection and try again.', options);
    this.name = 'UnreachableError';
  }
}

export function isProblem(error: unknown, code: ProblemCode): boolean {
  return error instanceof ProblemError && error.problem.code === code;
}

type Routes = typeof routes & typeof demoRoutes;

// Signing in and bidding never wait for a download. The rest of the contract comes with the signed-in screens.
const firstRoutes: Partial<Routes> = { ...serverRoutes, ...accountRoutes, ...ladderRoutes, ...demoRoutes };

async function laterRoute(name: keyof Routes): Promise<Route> {
  try {
    const later = await import(/* webpackChunkName: "screens" */ '../../shared/api/routes');
    return { ...later.routes, ...demoRoutes }[name];
  } catch (cause) {
    throw new UnreachableError({ cause });
  }
}

export interface Versioning {
  readonly baseVersion: number;
  readonly idempotencyKey: string;
}

type Input<R extends Route> = PathParameters<R['path']> &
  (R extends { body: infer Schema } ? { body: z.input<Schema> } : unknown) &
  (R extends { document: string } ? { document: Uint8Array } : unknown) &
  (R extends { query: infer Schema } ? { query: z.input<Schema> } : unknown) &
  (R extends { versioned: true } ? Versioning : unknown);

type AnyInput = Partial<Versioning> & {
  readonly body?: unknown;
  readonly document?: Uint8Array;
  readonly query?: Record<string, string | number | undefined>;
  readonly [parameter: string]: unknown;
};

export type Client = <Name extends keyof Routes>(
  name: Name,
  input: Input<Routes[Name]>,
) => Promise<ReplyOf<Routes[Name]>>;

export interface ClientOptions {
  /** The page's own origin. An address found in a workbook is never used. */
  readonly origin: string;
  readonly token: () => string | null;
  readonly onTokenRefused: (token: string) => void;
}

const TIMEOUT_MS = 15_000;
const SLOW_TIMEOUT_MS = 180_000;
const LONGEST_WAIT_MS = 15_000;

export function retryAfterMs(response: Response): number {
  return Math.min(Number(response.headers.get('Retry-After')) * 1000 || 1000, LONGEST_WAIT_MS);
}

function urlOf(origin: string, route: Route, input: AnyInput): URL {
  const path = route.path.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(String(input[name])));
  const url = new URL(API_BASE + path, origin);
  for (const [name, value] of Object.entries(input.query ?? {})) {
    if (value !== undefined) url.searchParams.set(name, String(value));
  }
  return url;
}

async function exchange(
  url: URL,
  request: RequestInit,
): Promise<{ response: Response; json?: unknown; xml?: string }> {
  try {
    const response = await fetch(url, request);
    if (response.headers.get('Content-Type')?.startsWith(MEDIA_TYPES.xml))
      return { response, xml: await response.text() };
    return { response, json: response.status === 204 ? undefined : await response.json() };
  } catch (cause) {
    throw new UnreachableError({ cause });
  }
}

export function createClient(options: ClientOptions): Client {
  async function call(name: keyof Routes, input: AnyInput, waitsLeft = 2): Promise<unknown> {
    // Taken first, since signing out forgets it at once.
    const heldToken = options.token();
    const route: Route = firstRoutes[name] ?? (await laterRoute(name));
    const token = route.token === 'none' ? null : heldToken;
    const { response, json, xml } = await exchange(urlOf(options.origin, route, input), {
      method: route.method,
      signal: AbortSignal.timeout(route.isSlow ? SLOW_TIMEOUT_MS : TIMEOUT_MS),
      body: input.document?.slice() ?? (route.body && JSON.stringify(input.body)),
      headers: {
        ...(token !== null && { Authorization: `Bearer ${token}` }),
        ...(route.body && { 'Content-Type': 'application/json' }),
        ...(route.document && { 'Content-Type': MEDIA_TYPES.xml }),
        ...(route.file && { Prefer: PREFER_LINK }),
        ...(route.versioned && {
          'If-Match': `"${input.baseVersion ?? ''}"`,
          'Idempotency-Key': input.idempotencyKey ?? '',
        }),
      },
    });
    if (route.document && xml !== undefined) return xml;
    if (response.ok) {
      const reply = (route.file ? fileLinkSchema : route.reply)?.safeParse(json);
      if (reply?.success === false) {
        throw new Error("The server's reply is not what this add-in expects. Reload the add-in.");
      }
      return reply?.data;
    }
    const problem = problemSchema.safeParse(json);
    // Something between us and the server answered, such as a proxy.
    if (!problem.success) throw new UnreachableError();
    if (problem.data.code === 'not-signed-in' && token !== null) options.onTokenRefused(token);
    // Only a read waits for its turn. A command that went out later by itself could surprise its user.
    if (problem.data.code === 'too-many-requests' && route.method === 'GET' && waitsLeft > 0) {
      await new Promise((resolve) => setTimeout(resolve, retryAfterMs(response)));
      return call(name, input, waitsLeft - 1);
    }
    throw new ProblemError(problem.data);
  }

  return (name, input) => call(name, input as AnyInput) as never;
}
