import * as z from 'zod';
import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiPathsObject } from 'zod-openapi';
import { serverEventSchema } from '../../../shared/api/events';
import { fileLinkSchema, MEDIA_TYPES, PREFER_LINK } from '../../../shared/api/files';
import { problemSchema } from '../../../shared/api/problems';
import { API_BASE, EVENTS_PATH, type Route, type RouteTable } from '../../../shared/api/route';
import { IDEMPOTENCY_KEY } from './precondition';

const PARAMETER = /:(\w+)/g;
const SECURITY: Record<Route['token'], Record<string, string[]>[]> = {
  none: [],
  optional: [{}, { bearer: [] }],
  required: [{ bearer: [] }],
};

const problem = {
  description: 'An RFC 9457 problem, with a stable `code`',
  content: { 'application/problem+json': { schema: problemSchema.meta({ id: 'Problem' }) } },
};

const preconditionHeaders = z.object({
  'If-Match': z.string().describe('The version that is replaced, in quotes: "0" for the first'),
  'Idempotency-Key': z
    .string()
    .regex(IDEMPOTENCY_KEY)
    .describe('New for each submission, the same for a retry'),
});

const fileHeaders = z.object({
  Prefer: z.literal(PREFER_LINK).optional().describe('Answers with a short-lived link in place of the file'),
});

const eventStream: ZodOpenApiOperationObject = {
  operationId: 'streamEvents',
  summary: 'Server-sent events that say what has changed',
  security: SECURITY.required,
  requestParams: { header: z.object({ 'Last-Event-ID': z.string().optional() }) },
  responses: {
    200: {
      description: "Each event's `data`",
      content: { 'text/event-stream': { schema: serverEventSchema } },
    },
    default: problem,
  },
};

const xml = { [MEDIA_TYPES.xml]: { schema: { type: 'string' } } } as const;

const exchangeOfDocuments: Pick<ZodOpenApiOperationObject, 'requestBody' | 'responses'> = {
  requestBody: { required: true, content: xml },
  responses: {
    200: { description: 'An acknowledgement that accepts it', content: xml },
    default: {
      description:
        'An acknowledgement that rejects it; or a problem, if it cannot be read or its sender is not let in',
      content: { ...xml, ...problem.content },
    },
  },
};

function operation(operationId: string, route: Route): ZodOpenApiOperationObject {
  const names = Array.from(route.path.matchAll(PARAMETER), ([match]) => match.slice(1));
  const json = (schema: z.ZodType): { content: Record<string, { schema: z.ZodType }> } => ({
    content: { 'application/json': { schema } },
  });
  const offersLink = route.file !== undefined && route.token !== 'none';
  return {
    operationId,
    summary: route.summary,
    security: SECURITY[route.token],
    requestParams: {
      path: z.object(Object.fromEntries(names.map((name) => [name, z.string()]))),
      ...(route.query instanceof z.ZodObject && { query: route.query }),
      ...(route.versioned && { header: preconditionHeaders }),
      ...(offersLink && { header: fileHeaders }),
    },
    ...(route.body && { requestBody: { required: true, ...json(route.body) } }),
    responses: {
      [(route.reply ?? route.file) ? (route.status ?? 200) : 204]: {
        description: 'Done',
        ...(route.reply && json(route.reply)),
        ...(route.file && {
          content: {
            [route.file]: { schema: { type: 'string', format: 'binary' } },
            ...(offersLink && json(fileLinkSchema).content),
          },
        }),
      },
      default: problem,
    },
    ...(route.document && exchangeOfDocuments),
  };
}

export function openApiDocument(table: RouteTable, address: string, version: string): object {
  const paths: ZodOpenApiPathsObject = { [API_BASE + EVENTS_PATH]: { get: eventStream } };
  for (const [name, route] of Object.entries(table)) {
    const path = API_BASE + route.path.replace(PARAMETER, '{$1}');
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation(name, route) };
  }
  return createDocument({
    openapi: '3.1.0',
    info: { title: 'Tieline', version },
    servers: [{ url: address }],
    components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
    paths,
  });
}
