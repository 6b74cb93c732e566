import type * as z from 'zod';
import type { FileLink } from './files';

export const API_BASE = '/api/v1';

/** The event stream. It needs a token, and is no JSON route. */
export const EVENTS_PATH = '/events';

export interface Route {
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Below `API_BASE`, with `:name` for a parameter. */
  readonly path: string;
  readonly summary: string;
  /** Whether a bearer token is needed. What a role may do is decided by the server. */
  readonly token: 'none' | 'optional' | 'required';
  /** Whether an API key serves as the token. By default it does for reading and for ladders. */
  readonly takesApiKey?: boolean;
  /** Open even to a user who has yet to set up a compulsory second factor. */
  readonly beforeSecondFactor?: true;
  /** Needs `If-Match` with the ladder's version and an `Idempotency-Key`. */
  readonly versioned?: true;
  /** It may work for many seconds, so a client waits longer for it. */
  readonly isSlow?: true;
  readonly query?: z.ZodType;
  readonly body?: z.ZodType;
  /** For a body that may be larger than the usual 64 KB. */
  readonly maxBodyBytes?: number;
  /** The ENTSO-E document that is its body. It is answered with an acknowledgement, also when it is rejected. */
  readonly document?: 'bids' | 'schedule';
  /** The media type of the file that it answers with, in place of a `reply`. */
  readonly file?: string;
  /** Without this or a `file`, the reply is 204. */
  readonly reply?: z.ZodType;
  /** Default: 200. */
  readonly status?: 201;
}

/** Accounts and keys are managed by people, never by an API key. */
export const IN_PERSON = { token: 'required', takesApiKey: false } as const;

/** The parameters of a path, by name. */
export type PathParameters<Path extends string> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Record<Name, string> & PathParameters<Rest>
  : Path extends `${string}:${infer Name}`
    ? Record<Name, string>
    : unknown;

/** Of a file, a client gets a link, and of an acknowledgement its XML. */
export type ReplyOf<R extends Route> = R extends { reply: infer Schema }
  ? z.output<Schema>
  : R extends { file: string }
    ? FileLink
    : R extends { document: string }
      ? string
      : undefined;

export type RouteTable = Readonly<Record<string, Route>>;
