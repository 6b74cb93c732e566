import express, { type Request, type RequestHandler, type Response, type Router } from 'express';
import * as z from 'zod';
import { type FileLink, MEDIA_TYPES, PREFER_LINK } from '../../../shared/api/files';
import type { PathParameters, ReplyOf, Route, RouteTable } from '../../../shared/api/route';
import { type Precondition, readPrecondition } from './precondition';
import { asRefusal, invalidRequest, Refusal } from './problem';

/** A request as its route describes it, checked. */
export interface Call<R extends Route, Caller> {
  params: PathParameters<R['path']>;
  query: R extends { query: infer Schema } ? z.output<Schema> : undefined;
  body: R extends { body: infer Schema }
    ? z.output<Schema>
    : R extends { document: string }
      ? Uint8Array
      : undefined;
  caller: R['token'] extends 'required' ? Caller : Caller | null;
  precondition: R extends { versioned: true } ? Precondition : undefined;
  clientAddress: string;
}

/** What the handler of a route with a `file` gives. */
export interface ApiFile {
  name: string;
  content: Uint8Array | string;
  /** Default: the route's. */
  mediaType?: string;
}

/** What the handler of a route with a `document` gives. */
export interface Acknowledged {
  status: number;
  xml: string;
}

/** One handler for each route of a table: a route without one does not compile. */
export type Handlers<Table extends RouteTable, Caller> = {
  [Name in keyof Table]: (
    call: Call<Table[Name], Caller>,
  ) => Promise<
    Table[Name] extends { file: string }
      ? ApiFile
      : Table[Name] extends { document: string }
        ? Acknowledged
        : ReplyOf<Table[Name]>
  >;
};

/** How the requests of a route are let in. */
export interface Reception<Caller> {
  /** Refuses a token that is missing or not valid. */
  authenticate(token: string | undefined): Promise<Caller>;
  maxBodyBytes: number;
  /** Refuses a body that is past a limit, before the work of validating it. */
  screen?(body: unknown): void;
  /** Adds to a refusal what else the caller needs to know. */
  amend?(refusal: Refusal, caller: Caller, params: Request['params']): Promise<Refusal>;
}

/** Counts a request against its limit, or refuses it. */
export type Meter<Caller> = (route: Route, caller: Caller | null, clientAddress: string) => void;

export function bearerToken(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];
}

function validate(schema: z.ZodType | undefined, value: unknown, whole: string): unknown {
  const reading = schema?.safeParse(value);
  if (!reading?.error) return reading?.data;
  throw invalidRequest(
    reading.error.issues.map(({ path, message }) => ({ field: z.core.toDotPath(path) || whole, message })),
  );
}

function bodyReader(limit: number): (request: Request, response: Response) => Promise<unknown> {
  const parse: RequestHandler = express.json({ limit });
  return async (request, response) => {
    if (!request.is('application/json')) {
      throw new Refusal('invalid-request', 'Send a JSON body, with Content-Type: application/json.');
    }
    const failure = await new Promise<unknown>((resolve) => void parse(request, response, resolve));
    if (failure instanceof Error) throw failure;
    return request.body as unknown;
  };
}

/** As bytes, whatever type they are sent as: XML names its own encoding. */
function documentReader(limit: number): (request: Request, response: Response) => Promise<unknown> {
  const parse: RequestHandler = express.raw({ limit, type: () => true });
  return async (request, response) => {
    const failure = await new Promise<unknown>((resolve) => void parse(request, response, resolve));
    if (failure instanceof Error) throw failure;
    return (request.body as unknown) ?? new Uint8Array();
  };
}

export function mountRoutes<Table extends RouteTable, Caller>(
  router: Router,
  table: Table,
  handlers: Handlers<Table, Caller>,
  receptionFor: (route: Route) => Reception<Caller>,
  linkTo: (file: Required<ApiFile>) => Promise<FileLink>,
  meter: Meter<Caller>,
): void {
  for (const [name, route] of Object.entries(table)) {
    // The types tie each handler to its route, but cannot follow a loop over both.
    const handler = handlers[name] as (call: Record<keyof Call<Route, Caller>, unknown>) => Promise<unknown>;
    const reception = receptionFor(route);
    const readBody = (route.document ? documentReader : bodyReader)(reception.maxBodyBytes);

    async function admit(request: Request): Promise<Caller | null> {
      const needsCaller =
        route.token === 'optional' ? 'authorization' in request.headers : route.token !== 'none';
      let caller: Caller | null = null;
      try {
        if (needsCaller) caller = await reception.authenticate(bearerToken(request));
      } catch (error) {
        if (error instanceof Refusal) meter(route, null, request.ip ?? '');
        throw error;
      }
      meter(route, caller, request.ip ?? '');
      return caller;
    }

    async function answer(request: Request, response: Response, caller: Caller | null): Promise<unknown> {
      const precondition = route.versioned && readPrecondition(request);
      const query = validate(route.query, request.query, 'query');
      const sent = (route.body ?? route.document) && (await readBody(request, response));
      reception.screen?.(sent);
      const body = route.document ? sent : validate(route.body, sent, 'body');
      return handler({
        params: request.params,
        query,
        body,
        caller,
        precondition,
        clientAddress: request.ip ?? '',
      });
    }

    router[route.method.toLowerCase() as Lowercase<Route['method']>](
      route.path,
      async (request, response) => {
        const caller = await admit(request);
        const reply = await answer(request, response, caller).catch(async (error: unknown) => {
          const refusal = asRefusal(error);
          throw refusal && caller && reception.amend
            ? await reception.amend(refusal, caller, request.params)
            : error;
        });
        if (route.document) {
          const { status, xml } = reply as Acknowledged;
          response.status(status).type(MEDIA_TYPES.xml).send(xml);
          return;
        }
        if (route.file) {
          const file = { mediaType: route.file, ...(reply as ApiFile) };
          if (caller && request.get('Prefer') === PREFER_LINK) response.json(await linkTo(file));
          else response.attachment(file.name).type(file.mediaType).send(Buffer.from(file.content));
          return;
        }
        // Parsing drops every key that the contract does not name, so nothing leaves by accident.
        if (route.reply) response.status(route.status ?? 200).json(route.reply.parse(reply));
        else response.status(204).end();
      },
    );
  }
}
