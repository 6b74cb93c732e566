import type { Request, Response } from 'express';

/**
 * What the log and the metrics call a request: its route's pattern, and never its path. A path tells which
 * auction somebody has bid in, and a mangled link can put its secret there.
 */
export function routeName(request: Request, response: Response): string {
  const { path } = (request.route ?? {}) as { path?: unknown };
  if (typeof path === 'string') return `${String(response.locals.base ?? '')}${path}`;
  return response.statusCode < 400 ? 'file' : 'other';
}

/** Express has forgotten a router's base by the time that an error is answered. */
export function noteBase(request: Request, response: Response, next: () => void): void {
  response.locals.base = request.baseUrl;
  next();
}
