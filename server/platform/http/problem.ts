import type { ErrorRequestHandler } from 'express';
import { type Problem, type ProblemCode, PROBLEMS } from '../../../shared/api/problems';
import { InputError } from '../../../shared/input-error';
import { isOutage } from '../database/database';
import type { Log } from '../log';
import { routeName } from './route-name';

type Extensions = Omit<Problem, 'type' | 'title' | 'status' | 'code' | 'detail'>;

/** A request that is turned down. Thrown inside a transaction, it also undoes it. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: ProblemCode,
    detail: string,
    readonly extensions: Extensions = {},
    readonly headers: Record<string, string> = {},
  ) {
    super(detail);
  }
}

export function invalidRequest(errors: { field: string; message: string }[]): Refusal {
  const listed = errors.slice(0, 3).map(({ field, message }) => `${field}: ${message}.`);
  const more = errors.length > listed.length ? [`There are ${errors.length - listed.length} more.`] : [];
  return new Refusal('invalid-request', [...listed, ...more].join(' '), { errors });
}

/** The refusal that an error amounts to, if the request was at fault. */
export function asRefusal(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (error instanceof InputError) return invalidRequest([{ field: error.field, message: error.message }]);
  // Express and its parsers mark the client's faults with a status. Their messages may quote the body.
  const { status, type, limit } = (error ?? {}) as { status?: unknown; type?: unknown; limit?: unknown };
  if (typeof status !== 'number' || status < 400 || status >= 500) return undefined;
  if (status === 413) {
    return new Refusal('too-large', `The body is larger than ${Number(limit) / 1024} KB. Send less.`);
  }
  const detail =
    type === 'entity.parse.failed'
      ? 'The body is not a JSON object. Check its syntax.'
      : 'The address, a header or the encoding of the body cannot be read. Send JSON in UTF-8.';
  return new Refusal('invalid-request', detail);
}

function failure(error: unknown): Refusal {
  return isOutage(error)
    ? new Refusal(
        'unavailable',
        'The database is not available. Try again shortly.',
        {},
        { 'Retry-After': '1' },
      )
    : new Refusal('internal-error', 'The server failed, and has logged why. Try again.');
}

/** Answers every error with an RFC 9457 problem. */
export function answerWithProblem(log: Log): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    let refusal = asRefusal(error);
    if (!refusal) {
      log.error({ error, method: request.method, route: routeName(request, response) }, 'A request failed');
      refusal = failure(error);
    }
    if (response.headersSent) return void response.destroy();
    const { code, message: detail, extensions, headers } = refusal;
    const [status, title] = PROBLEMS[code];
    const problem: Problem = {
      type: `urn:tieline:problem:${code}`,
      title,
      status,
      code,
      detail,
      ...extensions,
    };
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    response.status(status).set(headers).set('Cache-Control', 'no-store');
    response.type('application/problem+json').json(problem);
  };
}
